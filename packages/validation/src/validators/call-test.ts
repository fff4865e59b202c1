import type { RuleContext } from './rule-context.js';

/** Tests and schemas that have returned a promise before, and so count as async from then on. */
const knownAsync = new WeakSet<object>();

function isPromiseLike<Result>(value: Result | PromiseLike<Result>): value is PromiseLike<Result> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, Symbol.toStringTag) === 'AsyncFunction';
}

function isAsync(owner: object): boolean {
  return knownAsync.has(owner) || isAsyncFunction(owner) || Reflect.get(owner, 'async') === true;
}

/** Waits for `answer` and passes it to `onResult`. Rejects instead if the validation was aborted meanwhile. */
export async function awaitResult<Answer>(
  context: RuleContext,
  answer: PromiseLike<Answer>,
  onResult: (answer: Answer) => void,
): Promise<void> {
  const settled = await answer;
  context.environment.signal?.throwIfAborted();
  onResult(settled);
}

/**
 * Calls an app's test or schema, and passes its result to `onResult`. If `owner` is declared async or has returned a
 * promise before, the call goes through `defer`, which is how a view model debounces it.
 */
export function callTest<Answer>(
  context: RuleContext,
  owner: object,
  call: () => Answer | PromiseLike<Answer>,
  onResult: (answer: Answer) => void,
): Promise<void> | undefined {
  const { environment } = context;
  const answer = environment.defer && isAsync(owner) ? environment.defer(call) : call();
  if (!isPromiseLike(answer)) {
    onResult(answer);
    return undefined;
  }
  knownAsync.add(owner);
  return awaitResult(context, answer, onResult);
}
