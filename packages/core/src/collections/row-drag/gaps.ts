export interface LevelledRow {
  readonly index: number;
  /** The nesting level, from 1. */
  readonly level: number;
}

/** A drop position between two rows. Its `target` is one of the two, or a branch that ends there. */
export interface RowGap<Row> {
  readonly target: Row;
  readonly position: 'before' | 'after';
  /** The row at whose edge the gap lies. */
  readonly beside: Row;
  /** A sort key. It increases down the page and, at one edge, from inner to outer levels. */
  readonly order: number;
}

/** Returns the row at `at`, followed by those of its ancestors that are in `rows`, innermost first. */
function rowAndAncestors<Row extends LevelledRow>(rows: readonly Row[], at: number): Row[] {
  const lineage = [rows[at]!];
  for (let above = at - 1; above >= 0 && rows[above]!.index === rows[above + 1]!.index - 1; above--) {
    if (rows[above]!.level < lineage.at(-1)!.level) lineage.push(rows[above]!);
  }
  return lineage;
}

/**
 * Lists the distinct drop positions among `rows`: before each row, and after each row that is the last of its level.
 */
export function gapsAmong<Row extends LevelledRow>(rows: readonly Row[]): RowGap<Row>[] {
  return rows.flatMap((row, at) => {
    const next = rows[at + 1];
    const nextLevel = next?.index === row.index + 1 ? next.level : 0;
    const ending = nextLevel < row.level ? rowAndAncestors(rows, at).filter(({ level }) => level > nextLevel) : [];
    return [
      { target: row, position: 'before', beside: row, order: row.index },
      ...ending.map((target): RowGap<Row> => ({
        target,
        position: 'after',
        beside: row,
        order: row.index + 1 / (target.level + 1),
      })),
    ];
  });
}
