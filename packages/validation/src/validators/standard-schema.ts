import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { IssuePath } from '../issues/issue.js';
import { callTest } from './call-test.js';
import { report, type Step } from './run.js';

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

/** Runs another library's schema. Its messages stand unless the field words their code. */
export function schemaStep(schema: StandardSchemaV1): Step {
  return (run) =>
    callTest(
      run,
      schema,
      () => schema['~standard'].validate(run.value),
      (result) => {
        if (!result.issues) run.value = result.value;
        for (const issue of result.issues ?? []) {
          const code = codeOf(issue);
          const reworded = run.messages && Object.hasOwn(run.messages, code);
          report(run, { code, path: pathOf(issue), message: reworded ? undefined : () => issue.message });
        }
      },
    );
}
