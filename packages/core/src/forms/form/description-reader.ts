import type { IssuePath } from '@rolltop/validation';
import { isRecord, nearestName } from '@rolltop/validation/internal';
import type { Expectation } from '../../base/stored-json/expectations.js';
import { reasonOf } from '../../base/stored-json/reason-of.js';

/** Says what is wrong with a form's description, and where. */
export class FormDescriptionError extends Error {
  override readonly name = 'FormDescriptionError';
  /** The keys and indexes that lead to the fault. */
  readonly path: IssuePath;

  constructor(path: IssuePath, fault: string, options?: ErrorOptions) {
    const place = path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at === 0 ? key : `.${key}`)).join('');
    super(`Rolltop: the form description${place && ` at ${place}`} ${fault}`, options);
    this.path = path;
  }
}

type Spec = Readonly<Record<string, Expectation<unknown>>>;
type Read<Of extends Spec> = { readonly [Key in keyof Of]: Of[Key] extends Expectation<infer Value> ? Value : never };

/** `value` as an object that has all of `required`, any of `optional`, and nothing else. */
export function readObject<Required extends Spec, Optional extends Spec>(
  value: unknown,
  path: IssuePath,
  required: Required,
  optional: Optional,
): Read<Required> & Partial<Read<Optional>> {
  if (!isRecord(value)) throw new FormDescriptionError(path, 'must be an object.');
  const spec = new Map(Object.entries({ ...optional, ...required }));
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  for (const [key, each] of entries) {
    const expected = spec.get(key);
    if (expected?.[1](each)) continue;
    const fault = expected
      ? `must be ${expected[0]}.`
      : `is unknown here. Did you mean "${nearestName(key, [...spec.keys()])}"?`;
    throw new FormDescriptionError([...path, key], fault);
  }
  for (const [key, [words]] of Object.entries(required)) {
    if (!entries.some(([name]) => name === key)) {
      throw new FormDescriptionError([...path, key], `is missing. It must be ${words}.`);
    }
  }
  // Each entry has just been tested against its expectation.
  return Object.fromEntries(entries) as Read<Required> & Partial<Read<Optional>>;
}

/** Runs `build`, and gives whatever it throws the place in the description that caused it. */
export function at<Result>(path: IssuePath, build: () => Result): Result {
  try {
    return build();
  } catch (cause) {
    throw new FormDescriptionError(path, `is faulty: ${reasonOf(cause)}`, { cause });
  }
}
