import type { Values } from '../core/values/values.js';
import type { Result } from './result.js';

type StandardResult =
  | { readonly value: Values; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly string[] }[] };

/** Version 1 of the Standard Schema interface, which Hono, tRPC and their like accept. */
export interface StandardSchema {
  readonly version: 1;
  readonly vendor: 'hungryform';
  readonly validate: (input: unknown) => Promise<StandardResult>;
  readonly types?: { readonly input: Record<string, unknown>; readonly output: Values };
}

export function standardSchema(check: (input: unknown) => Promise<Result>): StandardSchema {
  return Object.freeze({
    version: 1,
    vendor: 'hungryform',
    async validate(input: unknown): Promise<StandardResult> {
      const { valid, values, issues } = await check(input);
      return valid
        ? { value: values }
        : { issues: issues.map(({ name, message }) => ({ message, path: name ? [name] : [] })) };
    },
  });
}
