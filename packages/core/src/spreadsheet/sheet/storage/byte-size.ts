const OBJECT_BYTES = 64;
/** The size of one array element. */
export const SLOT_BYTES = 8;

/** Estimates the memory that a stored value takes. A large object can report its own size in `byteSize`. */
export function byteSizeOf(value: unknown): number {
  if (typeof value === 'string') return 16 + value.length * 2;
  if (typeof value !== 'object' || value === null) return 0;
  if ('byteSize' in value) return OBJECT_BYTES + Number(value.byteSize);
  // The strings in a list, such as a filter's values, are shared with the cells, so only their slots count.
  if (Array.isArray(value)) return value.length * (value[0] instanceof Object ? OBJECT_BYTES : SLOT_BYTES);
  // A nested object, such as a cell's type, is assumed to be shared. It counts only if it has a `byteSize`.
  let size = OBJECT_BYTES;
  for (const field of Object.values(value)) {
    if (typeof field === 'string' || Array.isArray(field) || field?.byteSize) size += byteSizeOf(field);
  }
  return size;
}
