const { FORMS, SEED } = process.env;

/** Whether someone has asked for certain forms, of which any number may be valid. */
export const isReplay = SEED !== undefined;

/** The seeds of a run. FORMS=1000 makes it a long one, which starts from SEED if that is set. SEED alone replays one form. */
export const seedsOf = (quickCount) =>
  Array.from({ length: Number(FORMS ?? (isReplay ? 1 : quickCount)) }, (_, index) => Number(SEED ?? 1) + index);
