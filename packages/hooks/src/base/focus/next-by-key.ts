export type Orientation = 'horizontal' | 'vertical';

/** The item that an arrow, Home or End leads to from `index`, going round at the ends. An index of -1 is before all. */
export function nextByKey<Item>(
  items: readonly Item[],
  index: number,
  key: string,
  axis: Orientation | 'both',
): Item | undefined {
  const across = axis !== 'vertical';
  const down = axis !== 'horizontal';
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if ((across && key === 'ArrowRight') || (down && key === 'ArrowDown')) return items[(index + 1) % items.length];
  if ((across && key === 'ArrowLeft') || (down && key === 'ArrowUp')) return items.at(Math.max(index, 0) - 1);
  return undefined;
}
