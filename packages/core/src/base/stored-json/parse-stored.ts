/** Reads `source` if it is JSON text, and takes anything else as parsed already. `refuse` throws the caller's error. */
export function parseStored(source: unknown, refuse: (cause: unknown) => never): unknown {
  try {
    // Some editors start a file with a byte-order mark, which `JSON.parse` does not take.
    return typeof source === 'string' ? JSON.parse(source.replace(/^\uFEFF/, '')) : source;
  } catch (cause) {
    return refuse(cause);
  }
}
