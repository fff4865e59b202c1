/** Something that the history can write to and restore. `undefined` stands for no entry. */
export interface UndoableStore<Key, Value> {
  get(key: Key): Value | undefined;
  put(key: Key, value: Value | undefined): void;
}

/** A map that counts its changes, so that derived values can tell when they must be recomputed. */
export class VersionedMap<Key, Value> extends Map<Key, Value> implements UndoableStore<Key, Value> {
  revision = 0;

  put(key: Key, value: Value | undefined): void {
    this.revision++;
    if (value === undefined) this.delete(key);
    else this.set(key, value);
  }
}

/** An undoable store that holds a single immutable value. */
export class SingleValueStore<Value> implements UndoableStore<null, Value> {
  value: Value;

  constructor(value: Value) {
    this.value = value;
  }

  get(): Value {
    return this.value;
  }

  put(_: null, value: Value | undefined): void {
    // The cast is safe: `put` receives only a value from the store's owner, or one that the store held before.
    this.value = value as Value;
  }
}
