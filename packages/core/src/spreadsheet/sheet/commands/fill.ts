import { enteredLocaleOf } from '../cells/content.js';
import { sheetLimits } from '../limits.js';
import { refuse, type SheetOutcome } from '../outcomes.js';
import { across, areaOf, type CellPosition, type CellRange, holds, indexesOf, spanOf } from '../ranges.js';
import type { Seed } from '../series/amounts.js';
import { seriesOf } from '../series/series.js';
import type { SheetState } from '../state.js';
import { writeCells } from './write-cells.js';

/** `auto` continues what looks like a series, `series` also counts up from a lone number, and `copy` repeats. */
export type FillMode = 'auto' | 'series' | 'copy';

/** What shows at a position of the view, as a value with its text. */
export function offerAt(state: SheetState, place: CellPosition): Seed {
  const { row, column } = state.view.sourceAt(place);
  const locale = enteredLocaleOf(state.contentAt(row, column));
  return { value: state.valueAt(row, column), text: state.textAt(row, column), locale };
}

export function refuseArea(state: SheetState, cells: number): SheetOutcome | undefined {
  const limit = sheetLimits.pasteCells;
  return cells > limit ? refuse(state, 'sheet.tooMany', { limit }) : undefined;
}

/** Fills the rest of `target` from `source`, which it holds and outgrows along one axis. Both are of the view. */
export function fill(state: SheetState, source: CellRange, target: CellRange, mode: FillMode = 'auto'): SheetOutcome {
  const { view } = state;
  const along = target.rowCount > source.rowCount ? 'row' : 'column';
  const placeAt = (step: number, lane: number): CellPosition =>
    along === 'row' ? { row: step, column: lane } : { row: lane, column: step };
  const isDrawn = ({ row, column }: CellPosition): boolean => {
    const part = view.parts.at(row, column);
    return !part || (part.row === row && part.column === column);
  };

  return (
    refuseArea(state, areaOf(target)) ??
    writeCells(state, 'fill', (write) => {
      for (const lane of indexesOf(spanOf(source, across(along)))) {
        const places = indexesOf(spanOf(target, along))
          .map((step) => placeAt(step, lane))
          .filter(isDrawn);
        const isSeed = ({ row, column }: CellPosition): boolean => holds(source, row, column);
        const seeds = places.filter(isSeed).map((place) => offerAt(state, place));
        if (seeds.length === 0) continue;
        const first = places.findIndex(isSeed);
        const origin = view.sourceAt(places[first]!);
        const repeats = mode === 'copy' || state.settingsAt(origin.row, origin.column).type?.kind === 'list';
        const series = repeats ? undefined : seriesOf(seeds, state.language.current.locale, mode === 'series');
        places.forEach((place, at) => {
          if (isSeed(place)) return;
          const { row, column } = view.sourceAt(place);
          write(row, column, series ? series(at - first) : seeds.at((at - first) % seeds.length)!);
        });
      }
    })
  );
}
