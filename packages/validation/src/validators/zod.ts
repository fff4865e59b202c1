import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isAsyncFunction } from './call-test.js';
import { isRecord } from './values.js';

type ZodResult =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { readonly issues: readonly StandardSchemaV1.Issue[] } };

/** What zod 3, zod 4 and zod/mini have in common. */
export interface ZodSchema extends StandardSchemaV1 {
  safeParse(value: unknown): ZodResult;
  safeParseAsync(value: unknown): Promise<ZodResult>;
}

/** Limits the search for async functions, because the getters of a recursive shape can create schemas without end. */
const MAX_PARTS = 10_000;

export function isZodSchema(schema: StandardSchemaV1): schema is ZodSchema {
  return schema['~standard'].vendor === 'zod' && 'safeParse' in schema && 'safeParseAsync' in schema;
}

function toStandard(result: ZodResult): StandardSchemaV1.Result<unknown> {
  return result.success ? { value: result.data } : { issues: result.error.issues };
}

/** Returns `undefined` if the schema turns out to be async. An error thrown by a refinement is rethrown. */
export function tryParseSync(schema: ZodSchema, value: unknown): StandardSchemaV1.Result<unknown> | undefined {
  try {
    return toStandard(schema.safeParse(value));
  } catch (error) {
    // Recognised by its message, because the app's zod may be another copy or version than ours.
    if (error instanceof Error && /synchronous parse/i.test(error.message)) return undefined;
    throw error;
  }
}

export async function parseAsync(schema: ZodSchema, value: unknown): Promise<StandardSchemaV1.Result<unknown>> {
  return toStandard(await schema.safeParseAsync(value));
}

/** The members of the definition that zod 4 offers to tools as `_zod.def`. */
function partsOf(schema: unknown): unknown[] {
  const definition = isRecord(schema) && isRecord(schema._zod) ? schema._zod.def : undefined;
  if (!isRecord(definition)) return [];
  // Getters are skipped, because the getter of a default value calls the app's function.
  const members = Object.values(Object.getOwnPropertyDescriptors(definition)).flatMap(({ value }) => value);
  return isRecord(definition.shape) ? [...members, ...Object.values(definition.shape)] : members;
}

/** Whether a refinement or a transform anywhere in the schema is an `async` function. */
export function hasAsyncFunction(schema: ZodSchema): boolean {
  const parts = new Set<unknown>([schema]);
  for (const part of parts) {
    if (isAsyncFunction(part)) return true;
    if (parts.size < MAX_PARTS) for (const inner of partsOf(part)) parts.add(inner);
  }
  return false;
}
