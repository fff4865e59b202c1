export const optionsIn = (list: Element): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('[role=option]')];

/** Returns the number of options in each row, as they are laid out on screen. */
export function rowLengths(options: readonly HTMLElement[]): number[] {
  const rows: number[] = [];
  let bottom = -Infinity;
  for (const option of options) {
    const box = option.getBoundingClientRect();
    const inSameRow = box.top + box.height / 2 < bottom;
    rows.push(inSameRow ? rows.pop()! + 1 : 1);
    bottom = box.bottom;
  }
  return rows;
}

/** Scrolls `list` just enough to show `option`. Unlike `scrollIntoView`, it leaves the page where it is. */
export function scrollToOption(list: HTMLElement, option: Element | null | undefined): void {
  if (!option) return;
  const { top, bottom } = option.getBoundingClientRect();
  const start = list.getBoundingClientRect().top + list.clientTop;
  list.scrollTop += Math.min(top - start, Math.max(bottom - start - list.clientHeight, 0));
}
