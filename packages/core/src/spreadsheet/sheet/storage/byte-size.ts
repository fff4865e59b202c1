const OBJECT_BYTES = 64;
/** An entry of an array. */
export const SLOT_BYTES = 8;

/** About how much memory a stored value takes. A large one says so itself, in its `byteSize`. */
export function byteSizeOf(value: unknown): number {
  if (typeof value === 'string') return 16 + value.length * 2;
  if (typeof value !== 'object' || value === null) return 0;
  if ('byteSize' in value) return OBJECT_BYTES + Number(value.byteSize);
  // The texts in a list, such as a filter's, are those of the cells.
  if (Array.isArray(value)) return value.length * (value[0] instanceof Object ? OBJECT_BYTES : SLOT_BYTES);
  // An object within is shared, as a cell's type is, unless it gives its size.
  let size = OBJECT_BYTES;
  for (const field of Object.values(value)) {
    if (typeof field === 'string' || Array.isArray(field) || field?.byteSize) size += byteSizeOf(field);
  }
  return size;
}
