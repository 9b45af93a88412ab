import type { Values } from '../core/values/values.js';
import type { Result } from './result.js';

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly string[] }[] };

type Converter = (options: { readonly target: string }) => Record<string, unknown>;

/** Version 1 of the Standard Schema and Standard JSON Schema interfaces, which Hono, tRPC and their like accept. */
export interface StandardSchema<Output = Values> {
  readonly version: 1;
  readonly vendor: 'hungryform';
  readonly validate: (input: unknown) => Promise<StandardResult<Output>>;
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  readonly types?: { readonly input: Record<string, unknown>; readonly output: Output };
}

export function standardSchema(
  check: (input: unknown) => Promise<Result>,
  jsonSchema: StandardSchema['jsonSchema'],
): StandardSchema {
  return Object.freeze({
    version: 1,
    vendor: 'hungryform',
    jsonSchema: Object.freeze(jsonSchema),
    async validate(input: unknown): Promise<StandardResult<Values>> {
      const { valid, values, issues } = await check(input);
      return valid
        ? { value: values }
        : { issues: issues.map(({ name, message }) => ({ message, path: name ? [name] : [] })) };
    },
  });
}
