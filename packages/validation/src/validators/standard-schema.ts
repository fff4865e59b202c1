import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { IssuePath } from '../issues/issue.js';
import { callTest, takeLater } from './call-test.js';
import { report, type Run, type Step } from './run.js';
import { hasAsyncFunction, isZodSchema, parseLater, parseNow, type ZodSchema } from './zod.js';

const zodWaits = new WeakMap<ZodSchema, boolean>();

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return (typeof value === 'object' || typeof value === 'function') && value !== null && '~standard' in value;
}

function pathOf({ path = [] }: StandardSchemaV1.Issue): IssuePath {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** The standard has no codes, but most libraries give one under one of these names. */
function codeOf(issue: StandardSchemaV1.Issue): string {
  const code: unknown = Reflect.get(issue, 'code') ?? Reflect.get(issue, 'type');
  return typeof code === 'string' ? code : 'schema';
}

function takeResult(run: Run, result: StandardSchemaV1.Result<unknown>): undefined {
  if (!result.issues) return void (run.value = result.value);
  // The standard counts any list as a failure, even an empty one.
  if (result.issues.length === 0) report(run, { code: 'schema' });
  for (const issue of result.issues) {
    const code = codeOf(issue);
    const reworded = run.messages && Object.hasOwn(run.messages, code);
    report(run, { code, path: pathOf(issue), message: reworded ? undefined : () => issue.message });
  }
}

/**
 * zod's own `~standard.validate` tries without waiting, and after any throw starts again. That runs an async refinement
 * twice, leaves its first promise unhandled, and turns the throw of a plain one into a promise.
 */
function runZod(schema: ZodSchema, run: Run): Promise<void> | undefined {
  const { awaited, defer } = run.surroundings;
  if (!awaited) {
    const waits = zodWaits.get(schema) ?? hasAsyncFunction(schema);
    const result = waits ? undefined : parseNow(schema, run.value);
    zodWaits.set(schema, !result);
    if (result) return takeResult(run, result);
  }
  const start = (): Promise<StandardSchemaV1.Result<unknown>> => parseLater(schema, run.value);
  return takeLater(run, defer ? defer(start) : start(), (result) => takeResult(run, result));
}

/** Runs another library's schema. Its messages stand unless the field words their code. */
export function schemaStep(schema: StandardSchemaV1): Step {
  if (isZodSchema(schema)) return (run) => runZod(schema, run);
  return (run) =>
    callTest(
      run,
      schema,
      () => schema['~standard'].validate(run.value),
      (result) => takeResult(run, result),
    );
}
