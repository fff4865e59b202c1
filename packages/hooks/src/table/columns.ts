import type { ColumnSizing, SortDirection } from '@rolltop/core';
import type { ReactNode } from 'react';

export type ColumnAlign = 'start' | 'center' | 'end';

interface ColumnOptions<Item, Value> extends ColumnSizing {
  /** The heading: any node, or a function of the column's sort, which may read signals. @defaultValue the `id` */
  readonly header?: ReactNode | ((state: { readonly sort: SortDirection | undefined }) => ReactNode);
  /** Draws a cell. It may read signals; hooks belong in a component that it returns. */
  readonly cell?: (state: { readonly item: Item; readonly value: Value }) => ReactNode;
  /** Lets the elements from `cell` pass from row to row. Faster, for content with no state. @defaultValue false */
  readonly reuse?: boolean;
  /** Where the heading and the values stand. @defaultValue 'end' for numbers, else 'start' */
  readonly align?: ColumnAlign;
  /** Whether the user can sort by this column. @defaultValue true */
  readonly sortable?: boolean;
  /** Orders two values, ascending. Empty values go last without it being asked. */
  readonly compare?: (a: NonNullable<Value>, b: NonNullable<Value>) => number;
}

/** A column that shows the item's field named by `id`. */
type FieldColumn<Item> = {
  [Field in keyof Item & string]: ColumnOptions<Item, Item[Field]> & { readonly id: Field; readonly value?: undefined };
}[keyof Item & string];

/** A column that works out its value. */
export interface ValueColumn<Item, Value = unknown> extends ColumnOptions<Item, Value> {
  /** Names the column in `sort`. */
  readonly id: string;
  /** The value to show and to sort by. It may read signals. */
  readonly value: (item: Item) => Value;
}

export type TableColumn<Item> = FieldColumn<Item> | ValueColumn<Item>;

/** Any column, as the hooks read it. */
export type AnyColumn<Item> = Omit<ValueColumn<Item>, 'value'> & Partial<Pick<ValueColumn<Item>, 'value'>>;

/** Returns `column` as it is, having given `cell` and `compare` the type that `value` returns. */
export function defineColumn<Item, Value>(column: ValueColumn<Item, Value>): ValueColumn<Item> {
  // The value type ties a column's functions to each other, and matters to nothing outside it.
  return column as ValueColumn<Item>;
}

export function checkColumns<Item>(columns: readonly TableColumn<Item>[]): readonly AnyColumn<Item>[] {
  if (!Array.isArray(columns)) throw new TypeError('Rolltop: columns must be an array, such as [{ id: "name" }].');
  const ids = new Set<string>();
  for (const { id } of columns) {
    if (typeof id !== 'string') throw new TypeError(`Rolltop: columns[${ids.size}] needs an id, as a string.`);
    if (ids.has(id))
      throw new Error(`Rolltop: two columns have the id "${id}". Give one another id, and a value function.`);
    ids.add(id);
  }
  return columns;
}

export function readerOf<Item>({ id, value }: AnyColumn<Item>): (item: Item) => unknown {
  // TableColumn makes `id` a field of the item wherever `value` is absent.
  return value ?? ((item) => (item as Record<string, unknown>)[id]);
}
