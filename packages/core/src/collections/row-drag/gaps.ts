export interface LevelledRow {
  readonly index: number;
  /** From 1. */
  readonly level: number;
}

/** A place between rows, named after one of the two or after a branch that ends there. */
export interface RowGap<Row> {
  readonly target: Row;
  readonly position: 'before' | 'after';
  /** The row at whose edge it lies. */
  readonly beside: Row;
  /** Rises from each gap to the next, down the page and outward. */
  readonly order: number;
}

/** The row at `at` and those of its ancestors that are among them, from the innermost. */
function rowAndAncestors<Row extends LevelledRow>(rows: readonly Row[], at: number): Row[] {
  const lineage = [rows[at]!];
  for (let above = at - 1; above >= 0 && rows[above]!.index === rows[above + 1]!.index - 1; above--) {
    if (rows[above]!.level < lineage.at(-1)!.level) lineage.push(rows[above]!);
  }
  return lineage;
}

/** Each distinct place where a row could go among `rows`: before every one, and after every one that ends its level. */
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
