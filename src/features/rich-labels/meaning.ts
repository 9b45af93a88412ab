import type { Meaning } from '../../core/extending/meaning.js';

export const meaning: Meaning = {
  planElement(planner, spec) {
    const { definition } = spec;
    for (const rich of [...Object.values(definition.slots ?? {}), ...definition.options.map((option) => option.rich)])
      if (rich?.control)
        planner.report(
          spec,
          undefined,
          `a label or hint cannot hold <${rich.control}>. To show an answer, write {name}`,
        );
  },
};
