/** A long computation that pauses at each `yield`, so that its caller can let the browser draw. */
export type Work<Result> = Generator<void, Result, void>;

/** How many calls to the app's functions to make between pauses. */
export const CHUNK_SIZE = 2048;

const SLICE_MS = 12;
const IDLE_SLICE_MS = 5;

/**
 * Calls `run` for each chunk of `count` indexes, pausing in between. The hot loop stays in `run`, since a plain
 * function optimises better than a generator.
 */
export function* inChunks(count: number, size: number, run: (from: number, to: number) => void): Work<void> {
  for (let from = 0; from < count; from += size) {
    if (from > 0) yield;
    run(from, Math.min(from + size, count));
  }
}

export function runToEnd<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

function runSliced(work: Work<void>, { sliceMs, startsNow }: { sliceMs: number; startsNow: boolean }): () => void {
  // A message, unlike a timer, is not delayed by 4 ms a slice, nor by a second in a background tab.
  let channel: MessageChannel | undefined;
  const stop = (): void => channel?.port1.close();

  function schedule(): void {
    channel ??= new MessageChannel();
    channel.port1.onmessage = slice;
    channel.port2.postMessage(null);
  }

  function slice(): void {
    const deadline = performance.now() + sliceMs;
    let paused = false;
    try {
      while (!paused && !work.next().done) paused = performance.now() >= deadline;
    } finally {
      if (!paused) stop();
    }
    if (paused) schedule();
  }

  if (startsNow) slice();
  else schedule();
  return () => {
    work.return();
    stop();
  };
}

/** Runs one slice of `work` now and the rest in later tasks. Returns a function that cancels the work. */
export function runInSlices(work: Work<void>): () => void {
  return runSliced(work, { sliceMs: SLICE_MS, startsNow: true });
}

/** Like `runInSlices`, for work that nobody waits for: the slices are shorter, and the first one is deferred too. */
export function runInIdleSlices(work: Work<void>): () => void {
  return runSliced(work, { sliceMs: IDLE_SLICE_MS, startsNow: false });
}

/** The indexes below `count` that pass `test`. */
export function* indexesWhere(count: number, test: (index: number) => boolean): Work<Uint32Array> {
  const indexes = new Uint32Array(count);
  let length = 0;
  yield* inChunks(count, CHUNK_SIZE, (from, to) => {
    for (let index = from; index < to; index++) if (test(index)) indexes[length++] = index;
  });
  return length === count ? indexes : indexes.slice(0, length);
}
