import type { LineGroup, LineSettings } from '../cells/settings.js';
import { sheetLimits } from '../limits.js';
import { type AxisName, columnLetters } from '../ranges.js';
import { RunList } from './run-list.js';
import { VersionedMap, SingleValueStore } from './stores.js';

/**
 * The rows or the columns of a sheet; a "line" is either. Each line has a permanent id, and its data is stored under
 * that id, so inserting or deleting lines moves no data.
 */
export class SheetAxis {
  readonly name: AxisName;
  readonly limit: number;
  /** The ids by model index. */
  readonly ids: SingleValueStore<RunList>;
  readonly settings = new VersionedMap<number, LineSettings>();
  readonly sizes = new VersionedMap<number, number>();
  readonly hidden = new VersionedMap<number, true>();
  readonly frozen = new VersionedMap<number, true>();
  readonly groups = new SingleValueStore<readonly LineGroup[]>([]);
  /** The size that `levelRows` has given to every line. It overrides the sizes that the sheet was created with. */
  readonly levelSize = new SingleValueStore<number | undefined>(undefined);
  defaultSize: number | undefined;
  sizeByIndex: ((index: number) => number | undefined) | undefined;
  nextId: number;

  constructor(name: AxisName, count: number) {
    this.name = name;
    this.limit = name === 'row' ? sheetLimits.rows : sheetLimits.columns;
    if (!Number.isInteger(count) || count < 0 || count > this.limit) {
      throw new RangeError(`Rolltop: ${name}Count is ${count}. Give a whole number from 0 to ${this.limit}.`);
    }
    this.ids = new SingleValueStore(new RunList([[0, count]]));
    this.nextId = count;
  }

  get count(): number {
    return this.ids.value.length;
  }

  /** Returns `index`, or throws if there is no such line. */
  check(index: number, count = this.count): number {
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    throw new RangeError(`Rolltop: there is no ${this.name} ${index}. Give a whole number from 0 to ${count - 1}.`);
  }

  idAt(index: number): number {
    return this.ids.value.at(this.check(index));
  }

  /** The model index of an id, or -1 once its line is deleted. */
  indexOf(id: number): number {
    return this.ids.value.indexOf(id);
  }

  /** Returns the ascending model indexes of `ids`, leaving out deleted lines. */
  indexesOf(ids: Iterable<number>): number[] {
    const indexes = Array.from(ids, (id) => this.indexOf(id));
    return indexes.filter((index) => index >= 0).sort((a, b) => a - b);
  }

  headerOf(index: number): string {
    const own = this.settings.get(this.idAt(index))?.header;
    return own ?? (this.name === 'row' ? String(index + 1) : columnLetters(index));
  }

  /** Returns a line's size in pixels at full zoom, or `undefined` if the view's default size applies. */
  sizeOf(index: number): number | undefined {
    return this.sizes.get(this.idAt(index)) ?? this.levelSize.value ?? this.sizeByIndex?.(index) ?? this.defaultSize;
  }

  isResizable(index: number): boolean {
    return this.settings.get(this.idAt(index))?.resizable !== false;
  }
}
