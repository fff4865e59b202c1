/**
 * Parses `source` if it is a string, and returns anything else unchanged. `fail` throws the caller's error for bad
 * JSON.
 */
export function parseStored(source: unknown, fail: (cause: unknown) => never): unknown {
  try {
    // Some editors start a file with a byte-order mark, which `JSON.parse` does not take.
    return typeof source === 'string' ? JSON.parse(source.replace(/^\uFEFF/, '')) : source;
  } catch (cause) {
    return fail(cause);
  }
}
