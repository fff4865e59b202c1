export interface AttemptCallbacks {
  onPending?(): void;
  onDone(result: unknown): void;
  /** Gets the error's message, or `''`. */
  onFailed(message: string): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : '');

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && 'then' in value;

/** Runs one of the app's handlers, which may return, throw, resolve or reject. */
export function attempt(action: () => unknown, { onPending, onDone, onFailed }: AttemptCallbacks): void {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    return onFailed(messageOf(error));
  }
  if (!isPromise(result)) return onDone(result);
  onPending?.();
  void Promise.resolve(result).then(onDone, (error: unknown) => onFailed(messageOf(error)));
}
