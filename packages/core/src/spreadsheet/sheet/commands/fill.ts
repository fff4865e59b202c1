import { enteredLocaleOf } from '../cells/content.js';
import { sheetLimits } from '../limits.js';
import { refuse, type SheetOutcome } from '../outcomes.js';
import { crossAxis, areaOf, type CellPosition, type CellRange, contains, indexesOf, spanOf } from '../ranges.js';
import type { SeriesSeed } from '../series/amounts.js';
import { seriesOf } from '../series/series.js';
import type { SheetState } from '../state.js';
import { writeCells } from './write-cells.js';

/** `auto` continues what looks like a series, `series` also counts up from a lone number, and `copy` repeats. */
export type SheetFillMode = 'auto' | 'series' | 'copy';

/** Returns the value and the text of the cell at a position of the view. */
export function inputAt(state: SheetState, position: CellPosition): SeriesSeed {
  const { row, column } = state.view.modelCellAt(position);
  const locale = enteredLocaleOf(state.contentAt(row, column));
  return { value: state.valueAt(row, column), text: state.textAt(row, column), locale };
}

export function refuseIfTooLarge(state: SheetState, cells: number): SheetOutcome | undefined {
  const limit = sheetLimits.pasteCells;
  return cells > limit ? refuse(state, 'sheet.tooMany', { limit }) : undefined;
}

/** Fills `target` from `source`. Both are view ranges, and `target` must be `source` extended along one axis. */
export function fill(
  state: SheetState,
  source: CellRange,
  target: CellRange,
  mode: SheetFillMode = 'auto',
): SheetOutcome {
  const { view } = state;
  const along = target.rowCount > source.rowCount ? 'row' : 'column';
  const positionAt = (step: number, lane: number): CellPosition =>
    along === 'row' ? { row: step, column: lane } : { row: lane, column: step };
  const isDrawn = ({ row, column }: CellPosition): boolean => {
    const part = view.parts.at(row, column);
    return !part || (part.row === row && part.column === column);
  };

  return (
    refuseIfTooLarge(state, areaOf(target)) ??
    writeCells(state, 'fill', (write) => {
      for (const lane of indexesOf(spanOf(source, crossAxis(along)))) {
        const positions = indexesOf(spanOf(target, along))
          .map((step) => positionAt(step, lane))
          .filter(isDrawn);
        const isSeed = ({ row, column }: CellPosition): boolean => contains(source, row, column);
        const seeds = positions.filter(isSeed).map((position) => inputAt(state, position));
        if (seeds.length === 0) continue;
        const first = positions.findIndex(isSeed);
        const origin = view.modelCellAt(positions[first]!);
        const repeats = mode === 'copy' || state.settingsAt(origin.row, origin.column).type?.kind === 'list';
        const series = repeats ? undefined : seriesOf(seeds, state.language.current.locale, mode === 'series');
        positions.forEach((position, at) => {
          if (isSeed(position)) return;
          const { row, column } = view.modelCellAt(position);
          write(row, column, series ? series(at - first) : seeds.at((at - first) % seeds.length)!);
        });
      }
    })
  );
}
