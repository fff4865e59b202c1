import { type CellRange, contains, lastOf, overlaps, sameRange, union } from '../ranges.js';
import type { UndoableStore } from './stores.js';

const BAND = 32;

const bandOf = (row: number): number => Math.floor(row / BAND);

/** A set of ranges that do not overlap. For fast lookup, each is indexed under the bands of rows that it touches. */
export class RangeSet<Range extends CellRange = CellRange> implements UndoableStore<Range, true> {
  revision = 0;
  readonly all = new Set<Range>();
  readonly #bands = new Map<number, Set<Range>>();

  get(range: Range): true | undefined {
    return this.all.has(range) || undefined;
  }

  put(range: Range, present: true | undefined): void {
    this.revision++;
    if (present) this.all.add(range);
    else this.all.delete(range);
    for (let band = bandOf(range.row); band <= bandOf(lastOf(range, 'row')); band++) {
      const ranges = this.#bands.get(band) ?? new Set();
      if (present) ranges.add(range);
      else ranges.delete(range);
      if (ranges.size > 0) this.#bands.set(band, ranges);
      else this.#bands.delete(band);
    }
  }

  at(row: number, column: number): Range | undefined {
    const ranges = this.#bands.get(bandOf(row));
    if (ranges) for (const range of ranges) if (contains(range, row, column)) return range;
    return undefined;
  }

  touching(area: CellRange): Range[] {
    const first = bandOf(area.row);
    const last = bandOf(lastOf(area, 'row'));
    if (last - first >= this.all.size) return [...this.all].filter((range) => overlaps(range, area));
    const found = new Set<Range>();
    for (let band = first; band <= last; band++) {
      for (const range of this.#bands.get(band) ?? []) if (overlaps(range, area)) found.add(range);
    }
    return [...found];
  }

  /** Returns the smallest range that contains `area` and splits none of the ranges in this set. */
  around(area: CellRange): CellRange {
    const grown = this.touching(area).reduce(union, area);
    return sameRange(grown, area) ? area : this.around(grown);
  }
}
