/** The message of a thrown value without its `Rolltop:` prefix, to append to another error's message. */
export function causeMessageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message.replace(/^Rolltop: /, '') : String(cause);
}
