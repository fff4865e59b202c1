export type ColumnPin = 'start' | 'end';

/** The user's changes to one column. A field that is absent keeps the value that the app declares. */
export interface ColumnPlacement {
  readonly id: string;
  readonly width?: number;
  /** `null` unpins a column that the app pins. */
  readonly pinned?: ColumnPin | null;
  readonly hidden?: boolean;
}

/** The user's arrangement of the columns, in their order. */
export type ColumnLayout = readonly ColumnPlacement[];

/**
 * Returns `layout` with an entry for each of `ids`. A new column is placed after the column declared before it. Entries
 * for missing columns are kept, because columns that are created at run time may come back.
 */
export function completeLayout(layout: ColumnLayout, ids: readonly string[]): ColumnPlacement[] {
  const known = new Map(layout.map((entry) => [entry.id, entry]));
  const followers = new Map<string | undefined, ColumnPlacement[]>();
  let leader: string | undefined;
  for (const id of ids) {
    if (known.has(id)) leader = id;
    else if (followers.has(leader)) followers.get(leader)!.push({ id });
    else followers.set(leader, [{ id }]);
  }
  const rest = [...known.values()].flatMap((entry) => [entry, ...(followers.get(entry.id) ?? [])]);
  return [...(followers.get(undefined) ?? []), ...rest];
}

function zoneOf({ pinned }: ColumnPlacement): number {
  if (pinned === 'start') return 0;
  return pinned === 'end' ? 2 : 1;
}

/** All of `columns` as `layout` arranges them, hidden ones too, with the pinned ones at either end. */
export function arrangeColumns<Column extends ColumnPlacement>(
  columns: readonly Column[],
  layout: ColumnLayout,
): Column[] {
  const byId = new Map(columns.map((column) => [column.id, column]));
  const arranged = completeLayout(layout, [...byId.keys()]).flatMap((entry) => {
    const column = byId.get(entry.id);
    if (!column) return [];
    const { width = column.width, pinned = column.pinned, hidden = column.hidden } = entry;
    const same = width === column.width && pinned === column.pinned && hidden === column.hidden;
    return [same ? column : { ...column, width, pinned, hidden }];
  });
  return arranged.sort((a, b) => zoneOf(a) - zoneOf(b));
}

/** Merges `changes` into the entries with the same ids. `layout` must have an entry for every column. */
export function changeColumns(layout: ColumnLayout, changes: ColumnLayout): ColumnPlacement[] {
  return layout.map((entry) => ({ ...entry, ...changes.find(({ id }) => id === entry.id) }));
}

/** Moves the column `id` to the position of `target`. `layout` must have an entry for every column. */
export function moveColumn(layout: ColumnLayout, id: string, target: string): ColumnPlacement[] {
  const from = layout.findIndex((entry) => entry.id === id);
  const to = layout.findIndex((entry) => entry.id === target);
  return layout.toSpliced(from, 1).toSpliced(to, 0, layout[from]!);
}

/**
 * Returns the index at which the column `from` would begin closest to the offset `start`. The result does not depend on
 * where the drag currently shows the column, so a narrow column dragged over a wide one does not flicker.
 */
export function nearestPlace(widths: readonly number[], from: number, start: number): number {
  let place = 0;
  let edge = 0;
  for (const width of widths.toSpliced(from, 1)) {
    if (start < edge + width / 2) break;
    place++;
    edge += width;
  }
  return place;
}
