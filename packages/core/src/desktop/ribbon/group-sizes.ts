/** The sizes that a ribbon's group steps down through, from the widest. */
export const GROUP_SIZES = ['large', 'small', 'icons', 'collapsed'] as const;

export type GroupSize = (typeof GROUP_SIZES)[number];

export interface GroupWidths {
  readonly widths: Readonly<Record<GroupSize, number>>;
  /** Of two groups, the one with the lower priority takes each step first. */
  readonly priority: number;
}

/**
 * The size of each group once they fit in `available`, or are as narrow as they can be. All groups take one step before
 * any takes the next, from the last to the first, and a step that would save nothing is passed over.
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
