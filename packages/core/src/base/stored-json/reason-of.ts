/** What was thrown, in words that can end another error's message. */
export function reasonOf(cause: unknown): string {
  return cause instanceof Error ? cause.message.replace(/^Rolltop: /, '') : String(cause);
}
