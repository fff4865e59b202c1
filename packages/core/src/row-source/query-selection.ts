import type { Key } from '../collection/items.js';
import { SelectedKeys } from '../selection/key-selection.js';
import type { KeySource } from '../selection/row-set.js';
import { LoadedRows } from './loaded-rows.js';
import type { QueryExtent } from './query-extent.js';
import { isPlaceholder, type RowQuery, type SelectedQuery } from './row-source.js';

/** What is left of one "select all". */
export interface QueryPart<ItemKey extends Key> {
  readonly extent: QueryExtent;
  readonly except: ReadonlySet<ItemKey>;
  readonly without: readonly QueryExtent[];
}

const holds = <ItemKey extends Key>({ extent, except, without }: QueryPart<ItemKey>, key: ItemKey): boolean =>
  extent.has(key) && !except.has(key) && !without.some((each) => each.has(key));

/** All of a server's rows that match some queries, less some and with some others. */
export class QuerySelection<ItemKey extends Key> extends SelectedKeys<ItemKey> {
  override readonly size: number;
  override readonly approximate: boolean;
  override readonly all: readonly SelectedQuery<ItemKey>[];
  readonly parts: readonly QueryPart<ItemKey>[];

  constructor(parts: readonly QueryPart<ItemKey>[], keys: Set<ItemKey>, size: number, approximate: boolean) {
    super(keys);
    this.parts = parts;
    this.size = size;
    this.approximate = approximate;
    this.all = parts.map(({ extent, except, without }) => ({
      ...extent.query,
      except: [...except],
      without: without.map(({ query }) => query),
    }));
  }

  override has(key: ItemKey): boolean {
    return super.has(key) || this.parts.some((part) => holds(part, key));
  }

  /** Works out which of the queries a row is in, so that `has` knows. */
  judge(key: ItemKey, item: unknown, loadedFor?: RowQuery): void {
    for (const { extent, without } of this.parts) {
      extent.judge(key, item, loadedFor);
      for (const each of without) each.judge(key, item, loadedFor);
    }
  }

  override hasRow(source: KeySource<ItemKey>, index: number): boolean {
    const key = source.keyAt(index);
    if (source instanceof LoadedRows) {
      const item = source.at(index);
      if (isPlaceholder(item)) return this.parts.some((part) => !part.without[0] && part.extent.covers(source.query));
      this.judge(key, item, source.query);
    }
    return this.has(key);
  }

  /** `changed` are keys that are not as `selected` yet. */
  #with(changed: readonly ItemKey[], selected: boolean): SelectedKeys<ItemKey> {
    // An unticked key leaves every query: the server may find its row in one where the browser does not.
    const parts = this.parts.map((part) => ({ ...part, except: new Set(part.except) }));
    const keys = new Set(this);
    for (const key of changed) {
      for (const { except } of parts) except[selected ? 'delete' : 'add'](key);
      keys[selected && !parts.some((part) => holds(part, key)) ? 'add' : 'delete'](key);
    }
    const size = this.size + (selected ? changed.length : -changed.length);
    const emptied = size <= keys.size && !this.approximate;
    return emptied ? new SelectedKeys(keys) : new QuerySelection(parts, keys, size, this.approximate);
  }

  override withKey(key: ItemKey, selected: boolean): SelectedKeys<ItemKey> {
    return this.has(key) === selected ? this : this.#with([key], selected);
  }

  override withRows(
    source: KeySource<ItemKey>,
    forEach: (visit: (index: number) => void) => void,
    selected: boolean,
  ): SelectedKeys<ItemKey> {
    const keys: ItemKey[] = [];
    forEach((index) => void (this.hasRow(source, index) !== selected && keys.push(source.keyAt(index))));
    return this.#with(keys, selected);
  }

  override equals(other: SelectedKeys<ItemKey>): boolean {
    return (
      other === this || JSON.stringify([this.all, [...this]]) === JSON.stringify([other.all, other.all && [...other]])
    );
  }
}
