interface Lazy {
  $$typeof: symbol;
  _payload: unknown;
  _init: (payload: unknown) => unknown;
}

const isLazy = (value: unknown): value is Lazy => (value as Lazy | null)?.$$typeof === Symbol.for('react.lazy');

/**
 * An element, or an element's type, as it was written. A server component sends either inside a lazy wrapper, which
 * React has no public way to open. Call it while rendering: it suspends until the wrapper has loaded.
 */
export function loaded<Value>(value: Value): Value {
  return isLazy(value) ? loaded(value._init(value._payload) as Value) : value;
}
