import type { IssuePath } from '@rolltop/validation';
import { isRecord, nearestName } from '@rolltop/validation/internal';
import { causeMessageOf } from '../../base/stored-json/cause-message.js';
import type { JsonExpectation } from '../../base/stored-json/expectations.js';

/** Writes a path as in code, such as `fields[2].rules`. */
function formatPath(path: IssuePath): string {
  const parts = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`;
    return index === 0 ? key : `.${key}`;
  });
  return parts.join('');
}

/** Says what is wrong with a form's description, and where. */
export class FormDescriptionError extends Error {
  override readonly name = 'FormDescriptionError';
  /** The keys and indexes that lead to the invalid part of the description. */
  readonly path: IssuePath;

  constructor(path: IssuePath, fault: string, options?: ErrorOptions) {
    const location = formatPath(path);
    super(`Rolltop: the form description${location && ` at ${location}`} ${fault}`, options);
    this.path = path;
  }
}

type PropertyExpectations = Readonly<Record<string, JsonExpectation<unknown>>>;
type CheckedProperties<Expectations extends PropertyExpectations> = {
  readonly [Key in keyof Expectations]: Expectations[Key] extends JsonExpectation<infer Value> ? Value : never;
};

/** Checks that `value` is an object with every `required` property, any `optional` ones, and no others. */
export function readObject<Required extends PropertyExpectations, Optional extends PropertyExpectations>(
  value: unknown,
  path: IssuePath,
  required: Required,
  optional: Optional,
): CheckedProperties<Required> & Partial<CheckedProperties<Optional>> {
  if (!isRecord(value)) throw new FormDescriptionError(path, 'must be an object.');
  const expectations = new Map(Object.entries({ ...optional, ...required }));
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  for (const [key, each] of entries) {
    const expected = expectations.get(key);
    if (expected?.[1](each)) continue;
    const fault = expected
      ? `must be ${expected[0]}.`
      : `is unknown here. Did you mean "${nearestName(key, [...expectations.keys()])}"?`;
    throw new FormDescriptionError([...path, key], fault);
  }
  for (const [key, [description]] of Object.entries(required)) {
    if (!entries.some(([name]) => name === key)) {
      throw new FormDescriptionError([...path, key], `is missing. It must be ${description}.`);
    }
  }
  // Each entry has just been tested against its expectation.
  return Object.fromEntries(entries) as CheckedProperties<Required> & Partial<CheckedProperties<Optional>>;
}

/** Runs `build`, and rethrows any error as a `FormDescriptionError` at `path`. */
export function withErrorPath<Result>(path: IssuePath, build: () => Result): Result {
  try {
    return build();
  } catch (cause) {
    throw new FormDescriptionError(path, `is faulty: ${causeMessageOf(cause)}`, { cause });
  }
}
