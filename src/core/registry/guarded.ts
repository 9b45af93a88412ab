/** Runs someone else's code. If it throws, that is logged and the form goes on. */
export function guarded<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    console.error(error);
    return undefined;
  }
}
