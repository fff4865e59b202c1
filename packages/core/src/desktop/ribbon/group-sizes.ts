/** The sizes that a ribbon's group steps down through, from the widest. */
export const GROUP_SIZES = ['large', 'small', 'icons', 'collapsed'] as const;

export type GroupSize = (typeof GROUP_SIZES)[number];

export interface GroupWidths {
  readonly widths: Readonly<Record<GroupSize, number>>;
  /** A group with a lower priority shrinks before a group with a higher one. */
  readonly priority: number;
}

/**
 * Returns the size of each group that makes them fit in `available`, or else makes them as narrow as possible. All
 * groups shrink by one step, from the last group to the first, before any shrinks further. A step that saves no width
 * is skipped.
 */
export function fitGroups(groups: readonly GroupWidths[], available: number): GroupSize[] {
  const sizes = groups.map((): GroupSize => 'large');
  const order = groups.map((_, index) => index).sort((a, b) => groups[a]!.priority - groups[b]!.priority || b - a);
  let total = groups.reduce((sum, { widths }) => sum + widths.large, 0);
  for (const size of GROUP_SIZES) {
    for (const index of order) {
      if (total <= available) return sizes;
      const { widths } = groups[index]!;
      const saved = widths[sizes[index]!] - widths[size];
      if (saved <= 0) continue;
      sizes[index] = size;
      total -= saved;
    }
  }
  return sizes;
}
