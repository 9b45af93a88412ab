/** Something to say about a place in the markup. Lines and columns count from 1. */
export interface Finding {
  line: number;
  column: number;
  message: string;
  /** A `mistake` stops `loadForm`. A `suspect` loads, but is surely a slip and fails `hungryform check`. A `warning` fails nothing. */
  level: 'mistake' | 'suspect' | 'warning';
}

export const describeFinding = ({ line, column, message }: Finding): string => `${line}:${column}: ${message}`;

/** What `loadForm` throws when the markup has mistakes, or not the form that was asked for. */
export class MarkupError extends Error {
  override readonly name = 'MarkupError';

  constructor(
    readonly mistakes: readonly Finding[],
    /** What the form's own `warnings` would have been. */
    readonly warnings: readonly string[] = [],
  ) {
    super(mistakes.map(describeFinding).join('\n'));
  }
}

export function refuseMarkup(message: string, { line, column } = { line: 1, column: 1 }): never {
  throw new MarkupError([{ line, column, message, level: 'mistake' }]);
}
