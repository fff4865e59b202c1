import type { Run } from './run.js';

const seenWaiting = new WeakSet<object>();

function isPromiseLike<Result>(value: Result | PromiseLike<Result>): value is PromiseLike<Result> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction';
}

function isAsync(owner: object): boolean {
  return seenWaiting.has(owner) || isAsyncFunction(owner) || Reflect.get(owner, 'async') === true;
}

/** Hands an answer to `take` when it comes, unless it is no longer wanted. */
export async function takeLater<Answer>(
  run: Run,
  answer: PromiseLike<Answer>,
  take: (answer: Answer) => void,
): Promise<void> {
  const settled = await answer;
  run.surroundings.signal?.throwIfAborted();
  take(settled);
}

/**
 * Calls a test or a schema of the app's, and hands its answer to `take`. One that is declared async, or has returned a
 * promise before, starts when the surroundings allow, which is how a view model debounces it.
 */
export function callTest<Answer>(
  run: Run,
  owner: object,
  call: () => Answer | PromiseLike<Answer>,
  take: (answer: Answer) => void,
): Promise<void> | undefined {
  const { surroundings } = run;
  const answer = surroundings.defer && isAsync(owner) ? surroundings.defer(call) : call();
  if (!isPromiseLike(answer)) return void take(answer);
  seenWaiting.add(owner);
  return takeLater(run, answer, take);
}
