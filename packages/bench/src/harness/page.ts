// The part of the harness that runs inside the page.

const PATIENCE_MS = 45_000;

/** Waits for a frame in which `holds` is true, and for its paint. A contender that never gets there fails the run. */
export async function until(holds: () => boolean, what: string): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() > deadline) throw new Error(`Never saw ${what}.`);
  } while (!holds());
  await new Promise((resolve) => setTimeout(resolve));
}

/** Lets work that was put off, such as a timer at the end of a scroll, run and be counted. */
function rest(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 400));
}

export function createHost(style: string): HTMLElement {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = style;
  return host;
}

/** Makes the functions callable from the suite as `bench.name()`. */
export function expose(commands: object): void {
  Object.assign(globalThis, { bench: { rest, ...commands } });
}
