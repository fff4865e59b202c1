export function isEmpty(value: unknown): value is null | undefined | '' {
  return value === null || value === undefined || value === '';
}

/** Whether `value` is a plain object or a class instance, as opposed to a list, a date or a map. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Reads an own property, or a getter of the object's class. Never reads from `Object.prototype`. */
export function readField(source: object, name: string): unknown {
  if (Object.hasOwn(source, name)) return Reflect.get(source, name);
  let owner = Object.getPrototypeOf(source);
  for (; owner && Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    if (Object.getOwnPropertyDescriptor(owner, name)?.get) return Reflect.get(source, name);
  }
  return undefined;
}

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Equality by content for lists, plain objects and dates, and by identity for the rest. */
export function isSameValue(first: unknown, second: unknown): boolean {
  if (first === second || Object.is(first, second)) return true;
  if (first instanceof Date && second instanceof Date) return Object.is(first.getTime(), second.getTime());
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, index) => isSameValue(item, second[index]));
  }
  if (!isPlain(first) || !isPlain(second)) return false;
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length &&
    keys.every((key) => Object.hasOwn(second, key) && isSameValue(first[key], second[key]))
  );
}
