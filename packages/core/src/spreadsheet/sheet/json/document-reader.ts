import { isRecord } from '@rolltop/validation/internal';
import { causeMessageOf } from '../../../base/stored-json/cause-message.js';
import { type JsonExpectation, LIST, RECORD } from '../../../base/stored-json/expectations.js';

/** The error for a stored sheet that is invalid. It says what is wrong, and where. */
export class SheetDocumentError extends Error {
  override readonly name = 'SheetDocumentError';
  /** Where the fault is, such as `rows.lines[2].index`. It is empty for the document as a whole. */
  readonly path: string;

  constructor(path: string, fault: string, options?: ErrorOptions) {
    super(`Rolltop: the sheet document${path && ` at ${path}`} ${fault}`, options);
    this.path = path;
  }
}

/** Reads one object of the document, and names its path in errors. */
export class DocumentReader {
  readonly path: string;
  readonly #fields: ReadonlyMap<string, unknown>;

  constructor(value: unknown, path = '') {
    if (!isRecord(value)) throw new SheetDocumentError(path, 'must be an object.');
    this.path = path;
    this.#fields = new Map(Object.entries(value));
  }

  get keys(): string[] {
    return [...this.#fields.keys()];
  }

  fail(key: string, fault: string, cause?: unknown): never {
    throw new SheetDocumentError(this.#pathOf(key), fault, { cause });
  }

  optional<Value>(key: string, [description, test]: JsonExpectation<Value>): Value | undefined {
    const value = this.#fields.get(key);
    return value === undefined || test(value) ? value : this.fail(key, `must be ${description}.`);
  }

  required<Value>(key: string, expected: JsonExpectation<Value>): Value {
    return this.optional(key, expected) ?? this.fail(key, `is missing. It must be ${expected[0]}.`);
  }

  list<Value>(key: string, [description, test]: JsonExpectation<Value>): Value[] {
    const items = this.required(key, LIST);
    return Array.from(items, (item, at) => (test(item) ? item : this.fail(`${key}[${at}]`, `must be ${description}.`)));
  }

  child(key: string): DocumentReader {
    return new DocumentReader(this.#fields.get(key), this.#pathOf(key));
  }

  children(key: string): DocumentReader[] {
    return this.list(key, RECORD).map((item, at) => new DocumentReader(item, `${this.#pathOf(key)}[${at}]`));
  }

  /** Runs `build`, and reports whatever it throws as an error at `key`. */
  withErrorPath<Result>(key: string, build: () => Result): Result {
    try {
      return build();
    } catch (cause) {
      if (cause instanceof SheetDocumentError) throw cause;
      return this.fail(key, `is faulty: ${causeMessageOf(cause)}`, cause);
    }
  }

  #pathOf(key: string): string {
    return this.path && key ? `${this.path}.${key}` : this.path || key;
  }
}
