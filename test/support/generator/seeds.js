const { FORMS, SEED } = process.env;

/** Whether someone has asked for certain forms, of which any number may be valid. */
export const isReplay = SEED !== undefined;

export const seedsFrom = (first, length) => Array.from({ length }, (_, index) => first + index);

/** FORMS=1000 asks for a long run, which starts from SEED if that is set. SEED alone replays one form. */
export const askedSeeds = FORMS || isReplay ? seedsFrom(Number(SEED ?? 1), Number(FORMS ?? 1)) : undefined;
