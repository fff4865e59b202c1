import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { IssuePath } from '../issues/issue.js';
import { awaitResult, callTest } from './call-test.js';
import { report, type RuleStep, type RuleContext } from './rule-context.js';
import { hasAsyncFunction, isZodSchema, parseAsync, tryParseSync, type ZodSchema } from './zod.js';

/** Whether each zod schema seen so far has to be parsed asynchronously. */
const isAsyncBySchema = new WeakMap<ZodSchema, boolean>();

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return (typeof value === 'object' || typeof value === 'function') && value !== null && '~standard' in value;
}

function pathOf({ path = [] }: StandardSchemaV1.Issue): IssuePath {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** Standard Schema has no issue codes, but most libraries give one as `code` or `type`. */
function codeOf(issue: StandardSchemaV1.Issue): string {
  const code: unknown = Reflect.get(issue, 'code') ?? Reflect.get(issue, 'type');
  return typeof code === 'string' ? code : 'schema';
}

function applyResult(context: RuleContext, result: StandardSchemaV1.Result<unknown>): undefined {
  if (!result.issues) {
    context.value = result.value;
    return;
  }
  // Standard Schema counts any list of issues as a failure, even an empty list.
  if (result.issues.length === 0) report(context, { code: 'schema' });
  for (const issue of result.issues) {
    const code = codeOf(issue);
    const hasOwnMessage = context.messages && Object.hasOwn(context.messages, code);
    report(context, { code, path: pathOf(issue), message: hasOwnMessage ? undefined : () => issue.message });
  }
}

/**
 * Runs a zod schema without its `~standard.validate`, which tries synchronously and starts again after any throw. That
 * runs an async refinement twice, leaves its first promise unhandled, and turns a sync refinement's throw into a
 * promise.
 */
function runZod(schema: ZodSchema, context: RuleContext): Promise<void> | undefined {
  const { awaited, defer } = context.environment;
  if (!awaited) {
    const isAsync = isAsyncBySchema.get(schema) ?? hasAsyncFunction(schema);
    const result = isAsync ? undefined : tryParseSync(schema, context.value);
    isAsyncBySchema.set(schema, !result);
    if (result) return applyResult(context, result);
  }
  const start = (): Promise<StandardSchemaV1.Result<unknown>> => parseAsync(schema, context.value);
  return awaitResult(context, defer ? defer(start) : start(), (result) => applyResult(context, result));
}

/** The step for another library's schema. Its messages are used unless the field has its own for the same code. */
export function schemaStep(schema: StandardSchemaV1): RuleStep {
  if (isZodSchema(schema)) return (context) => runZod(schema, context);
  return (context) =>
    callTest(
      context,
      schema,
      () => schema['~standard'].validate(context.value),
      (result) => applyResult(context, result),
    );
}
