import type { Operand } from '../expressions/operand.js';
import { EXTRAS } from '../fields/extras.js';
import type { BuiltInType } from '../fields/field-type.js';
import { fieldType } from '../fields/index.js';
import { humanize, readFlag, readText } from '../markup/attributes.js';
import type { Attributes, Definition } from '../markup/definition.js';
import type { CustomRule, Filter } from '../registry/extensions.js';
import { hooks } from '../hooks/hooks.js';
import { registry, settingOf } from '../registry/registry.js';
import type { Check } from '../subject/issue.js';
import type { Mention, Option, Read, Traits } from '../subject/subject.js';
import type { Unrounded } from '../values/exact.js';
import { own, type Value } from '../values/values.js';

/** The form itself, or the row of a repeat: a part of the plan that has its own set of answers. */
export class Scope {
  /** The repeats on the way here, outermost first. */
  readonly trail: Spec[];
  /** In source order. The first stands for the scope itself. */
  readonly specs: Spec[] = [];
  /** Fields and repeats by path. */
  readonly named = new Map<string, Spec>();
  /** The paths of pages and groups. */
  readonly groups = new Set<string>();
  readonly repeats: Spec[] = [];

  constructor(repeat?: Spec) {
    this.trail = repeat ? [...repeat.scope.trail, repeat] : [];
  }
}

/** Reaches every `spec` inside the row that is `depth` repeats deep on the way to the changed element. */
export interface Edge {
  spec: Spec;
  depth: number;
}

/** Something that an element's visibility or value is worked out from. */
export interface Input extends Edge {
  attribute: string;
}

export interface CustomCheck {
  rule: string;
  run: CustomRule;
  argument: string;
  always: boolean;
}

const CONTAINERS = ['form', 'page', 'group', 'repeat', 'row'];

export function joinName(prefix: string, name: string): string {
  return prefix && name ? `${prefix}_${name}` : prefix || name;
}

/** All that the markup says about one element. It holds no answer, so rows and requests share it. */
export class Spec implements Traits {
  readonly type: string;
  readonly attributes: Attributes;
  readonly field: BuiltInType | undefined;
  readonly isContainer: boolean;
  readonly isRepeat: boolean;
  isOutput: boolean;
  readonly isQuestion: boolean;
  readonly children: Spec[] = [];
  /** Its place among the nodes of a scope. */
  readonly slot: number;
  readonly enabled: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** A `<fieldset disabled>` is around it, which makes it read-only. */
  readonly isLocked: boolean;
  empty: Value;
  readonly holdsList: boolean;
  /** The type's own, kept here since types differ in shape, which makes a look-up slow for each answer of a post. */
  readonly needsLanguage: BuiltInType['needsLanguage'];

  /** The slot after its last descendant's. */
  end = 0;
  /** Empty where there is none, or where it was a mistake. */
  name = '';
  path = '';
  /** What the names of its children start with. */
  prefix = '';
  /** Whether it stands in `values` and in the post. */
  hasValue = false;
  postedKey: string | undefined = undefined;
  /** What `foreignAttributes` found, once it has been asked. */
  foreign: [string, unknown][] | undefined = undefined;
  variant = '';
  initial: unknown = null;
  options: Option[] | undefined = undefined;
  hasConditionalOptions = false;
  optionsFor: Traits['optionsFor'] = undefined;
  filters: Filter[] = [];
  clamps = false;
  /** Its value is its text, as it stands. */
  isPlainText = false;
  readonly bounds: Traits['bounds'] = {};
  minRows = 0;
  maxRows = 0;
  dependency: Read<boolean | null> | undefined = undefined;
  disabledIf: Read<boolean | null> | undefined = undefined;
  /** An output's `expression`, or a repeat's `count`. */
  expression: Read<Unrounded> | undefined = undefined;
  shows: Mention | undefined = undefined;
  /** Of an output: what is known of the kind that it gives. */
  result: Operand | undefined = undefined;
  checks: Check[] = [];
  customChecks: CustomCheck[] = [];
  mentions: Map<string, Operand> | undefined = undefined;

  inputs: Input[] = [];
  /** Those to evaluate again when this changes. */
  readonly dependents: Edge[] = [];
  /** Those whose rules or texts read this, which no value depends on. */
  readonly watchers: Edge[] = [];
  /** Higher than that of all its inputs. */
  rank = -1;

  constructor(
    readonly definition: Definition,
    readonly scope: Scope,
    readonly parent?: Spec,
  ) {
    const type = (this.type = definition.isExtra ? EXTRAS[definition.type]!.like : definition.type);
    const defaults = registry.defaults.get(definition.type);
    this.field = fieldType(definition);
    const attributes = (this.attributes = defaults
      ? { ...defaults, ...definition.attributes }
      : { ...definition.attributes });
    if (this.field?.fixed) Object.assign(attributes, this.field.fixed);
    this.isContainer = CONTAINERS.includes(type);
    this.isRepeat = type === 'repeat' && hooks.planRepeat !== undefined;
    this.isOutput = type === 'output' || (type === 'hidden-field' && readText(this.setting('expression')) !== '');
    this.isQuestion = this.field !== undefined && !this.isOutput && type !== 'hidden-field';
    this.slot = scope.specs.push(this) - 1;
    this.enabled = readFlag(attributes.visible ?? true);
    this.disabled = parent?.disabled === true || readFlag(attributes.disabled);
    this.isLocked = parent?.isLocked === true || definition.isLocked === true;
    this.readonly = this.isLocked || parent?.readonly === true || readFlag(attributes.readonly);
    this.empty =
      type === 'select-field' && readFlag(attributes.multiple)
        ? []
        : this.isOutput
          ? null
          : (this.field?.empty ?? null);
    this.needsLanguage = this.field?.needsLanguage;
    this.holdsList = Array.isArray(this.empty);
    parent?.children.push(this);
  }

  setting(name: string): unknown {
    const authors = registry.fields.get(this.definition.type);
    const isAuthors = authors && (authors.attributes?.includes(name) || own(authors.rules ?? {}, name));
    return isAuthors ? undefined : settingOf(this.attributes, name);
  }

  get label(): string {
    return readText(this.attributes.label ?? humanize(readText(this.attributes.name)));
  }
}
