import '../render/index.js';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as HungryForm from '../server/index.js';
import { build } from './build.js';
import { check } from './check.js';
import { importLocales } from './import-locales.js';
import { printShape } from './print-shape.js';
import { render } from './render.js';
import { serve } from './serve.js';
import { CommandError, USAGE } from './usage.js';
import { validate } from './validate.js';

const COMMANDS = ['check', 'validate', 'serve', 'render', 'types', 'schema', 'build'];
const text = { type: 'string' } as const;
const OPTIONS = {
  import: { ...text, multiple: true },
  with: { ...text, multiple: true },
  params: text,
  name: text,
  page: text,
  lang: text,
  today: text,
  unknown: text,
  port: text,
  nonce: text,
  'no-styles': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** A path from the working folder, or else a package installed there. */
async function importModule(specifier: string): Promise<void> {
  const { resolve: locate } = createRequire(resolve('index.js'));
  try {
    let path = resolve(specifier);
    try {
      path = locate(path);
    } catch {
      path = locate(specifier);
    }
    await import(pathToFileURL(path).href);
  } catch (error) {
    throw new CommandError(`cannot import ${specifier}: ${String(error).split('\n')[0]}`);
  }
}

function readParams(json: string | undefined): Record<string, unknown> | undefined {
  let params: unknown;
  try {
    params = json === undefined || json === '[]' ? {} : JSON.parse(json);
  } catch (error) {
    throw new CommandError(`--params is not valid JSON (${(error as Error).message})`);
  }
  if (typeof params !== 'object' || params === null || Array.isArray(params))
    throw new CommandError('--params must be a JSON object');
  return params as Record<string, unknown>;
}

/** Gives the exit status, or nothing if the command keeps running. */
async function run(): Promise<number | undefined> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const {
    import: modules = [],
    with: more = [],
    help,
    version,
    port,
    params,
    unknown,
    nonce,
    'no-styles': noStyles,
    ...rest
  } = values;
  const [command, ...operands] = positionals;
  if (help || version) {
    console.log(
      help
        ? USAGE
        : (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string })
            .version,
    );
    return 0;
  }
  if (!command || !COMMANDS.includes(command)) {
    throw new CommandError(`${command ? `unknown command "${command}"` : 'no command given'}\n\n${USAGE}`);
  }
  if (unknown !== undefined && unknown !== 'reject' && unknown !== 'drop')
    throw new CommandError('--unknown must be "reject" or "drop"');
  const options: HungryForm.LoadOptions = { ...rest, unknown, params: readParams(params) };

  // So that a file written for the script tag can be imported as it is.
  Object.assign(globalThis, { HungryForm });
  if (command !== 'check' && command !== 'build') await importLocales();
  for (const specifier of modules) await importModule(specifier);

  if (command === 'check') return check(operands, options.params);
  if (command === 'build') return build(operands, more, options.params);
  if (command === 'render') return render(operands, { ...options, nonce, styles: !noStyles });
  if (command === 'types' || command === 'schema') return printShape(command, operands, options);
  return command === 'validate' ? validate(operands, options) : serve(operands, options, port);
}

const status = await run().catch((error: unknown) => {
  const isExplained = error instanceof CommandError || error instanceof TypeError;
  console.error(isExplained ? `hungryform: ${error.message}` : error);
  return 2;
});
// An imported rule may hold a database connection open.
if (status !== undefined) process.stdout.write('', () => process.exit(status));
