/** Runs `change` now, or when the mouse button comes up: a message that appears mid-click would move its target away. */
export function afterPress({ ownerDocument }: Element, change: () => void): void {
  if (!ownerDocument.querySelector(':active')) return change();
  const released = new AbortController();
  function finish(): void {
    released.abort();
    change();
  }
  for (const type of ['mouseup', 'dragend', 'keyup'])
    ownerDocument.addEventListener(type, finish, { capture: true, signal: released.signal });
}
