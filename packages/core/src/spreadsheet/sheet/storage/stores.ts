/** Something that the history can write to and restore. `undefined` stands for no entry. */
export interface UndoableStore<Key, Value> {
  get(key: Key): Value | undefined;
  put(key: Key, value: Value | undefined): void;
}

/** A map that counts its changes, so that what is derived from it knows when to be made again. */
export class VersionedMap<Key, Value> extends Map<Key, Value> implements UndoableStore<Key, Value> {
  revision = 0;

  put(key: Key, value: Value | undefined): void {
    this.revision++;
    if (value === undefined) this.delete(key);
    else this.set(key, value);
  }
}

/** One immutable value. */
export class SingleValueStore<Value> implements UndoableStore<null, Value> {
  value: Value;

  constructor(value: Value) {
    this.value = value;
  }

  get(): Value {
    return this.value;
  }

  put(_: null, value: Value | undefined): void {
    // Only what the store has held, or is given by its owner, is ever put in it.
    this.value = value as Value;
  }
}
