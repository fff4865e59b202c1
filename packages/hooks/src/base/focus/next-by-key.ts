export type Orientation = 'horizontal' | 'vertical';

/**
 * The item that an arrow, Home or End moves to from `index`, wrapping at the ends. An index of -1 means no current
 * item.
 */
export function nextByKey<Item>(
  items: readonly Item[],
  index: number,
  key: string,
  axis: Orientation | 'both',
): Item | undefined {
  const horizontal = axis !== 'vertical';
  const vertical = axis !== 'horizontal';
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if ((horizontal && key === 'ArrowRight') || (vertical && key === 'ArrowDown')) {
    return items[(index + 1) % items.length];
  }
  if ((horizontal && key === 'ArrowLeft') || (vertical && key === 'ArrowUp')) return items.at(Math.max(index, 0) - 1);
  return undefined;
}
