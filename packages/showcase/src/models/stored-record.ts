import { type ReadonlySignal, signal } from 'rolltop/core';

const VERSION = 1;

export type RecordName = 'edits' | 'preferences' | 'sheet';
export type StorageProblem = 'damaged' | 'newer' | 'changed' | 'unavailable';
export type TextStorage = Pick<Storage, 'getItem' | 'setItem'>;

export interface RecordStatus {
  readonly name: RecordName;
  readonly problem: ReadonlySignal<StorageProblem | null>;
  /** The stored text, for the user to keep before replacing it. */
  readonly text: () => string;
  /** Stores what is on screen in place of a record that has a problem. */
  readonly overwrite: () => void;
}

export interface StoredRecord<Data> extends RecordStatus {
  /** What was stored at the start, or the blank if nothing could be read. */
  readonly initial: Data;
  readonly write: (data: Data) => void;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parse<Data>(text: string, read: (data: unknown) => Data): { data?: Data; problem?: StorageProblem } {
  try {
    const { version, data } = JSON.parse(text);
    if (version === VERSION) return { data: read(data) };
    return { problem: Number.isInteger(version) && version > VERSION ? 'newer' : 'damaged' };
  } catch {
    return { problem: 'damaged' };
  }
}

/**
 * One `{ version, data }` entry of a storage. `read` throws on data that is not right. An entry that cannot be read, or
 * that another window has written since, is left as it is until `overwrite`.
 */
export function openRecord<Data>(
  storage: TextStorage,
  name: RecordName,
  read: (data: unknown) => Data,
  blank: Data,
): StoredRecord<Data> {
  const key = `rolltop-gazetteer.${name}`;
  const problem = signal<StorageProblem | null>(null);
  let seen: string | null = null;

  function attempt(access: () => void): void {
    try {
      access();
    } catch {
      problem.value = 'unavailable';
    }
  }

  attempt(() => (seen = storage.getItem(key)));
  const found = seen === null ? {} : parse(seen, read);
  if (found.problem) problem.value = found.problem;
  let latest = found.data ?? blank;

  function store(): void {
    const text = JSON.stringify({ version: VERSION, data: latest });
    storage.setItem(key, text);
    seen = text;
    problem.value = null;
  }

  let guarded = found.problem !== undefined;
  return {
    name,
    problem,
    initial: latest,
    text: () => storage.getItem(key) ?? '',
    overwrite() {
      guarded = false;
      attempt(store);
    },
    write(data) {
      latest = data;
      if (guarded) return;
      attempt(() => {
        if (storage.getItem(key) === seen) store();
        else problem.value = 'changed';
      });
    },
  };
}
