import type { ColumnPin, ColumnSizing, ConverterContext, SortDirection, Summary } from '@rolltop/core';
import type { Rules } from '@rolltop/validation';
import type { ReactNode } from 'react';
import type { CellEditor } from '../../editing/cell-editor.js';
import type { FilterPanel } from '../../filtering/filter-panel.js';
import { cellText, type ColumnAlign } from '../cell-text.js';

/** The options that every column of a Table takes. */
interface TableColumnOptions<Item, Value> extends ColumnSizing {
  /** The heading: any node, or a function of the column's sort, which may read signals. @defaultValue the `id` */
  readonly header?: ReactNode | ((state: { readonly sort: SortDirection | undefined }) => ReactNode);
  /** Names the column in menus, editors and announcements. @defaultValue the `header` if that is text, else the `id` */
  readonly label?: string;
  /** The heading above it and its neighbours of the same group, or several from the top down. @defaultValue none */
  readonly group?: string | readonly string[];
  /** Writes a value for cells, summaries, searches and the clipboard. @defaultValue its editor's way, else plain */
  readonly format?: (value: NonNullable<Value>, locale: string) => string;
  /** Draws a cell. It may read signals; hooks belong in a component that it returns. */
  readonly cell?: (state: { readonly item: Item; readonly value: Value }) => ReactNode;
  /** Lets the elements from `cell` pass from row to row. Faster, for content with no state. @defaultValue false */
  readonly reuse?: boolean;
  /** Where the heading and the values stand. @defaultValue 'end' for numbers, else 'start' */
  readonly align?: ColumnAlign;
  /** Whether the user can sort by this column. @defaultValue true */
  readonly sortable?: boolean;
  /** Compares two values for an ascending sort. It never gets empty values, which always go last. */
  readonly compare?: (a: NonNullable<Value>, b: NonNullable<Value>) => number;
  /** Pins the column to one side while the others scroll, until the user unpins it. @defaultValue neither */
  readonly pinned?: ColumnPin | null;
  /** Hides the column until the user shows it. @defaultValue false */
  readonly hidden?: boolean;
  /** Whether the user can change its width. @defaultValue the table's `resizable` */
  readonly resizable?: boolean;
  /** Whether the user can move it. @defaultValue the table's `reorderable` */
  readonly reorderable?: boolean;
  /** Makes its cells the headers of their rows. @defaultValue false */
  readonly rowHeader?: boolean;
  /** Edits its cells, given the table's `onEdit`. @defaultValue none */
  readonly editor?: CellEditor<Value | null>;
  /** Whether its cells can be edited: all, none, or each by itself. @defaultValue true */
  readonly editable?: boolean | ((item: Item) => boolean);
  /** What an edited value must pass: whatever a form's field takes. @defaultValue none */
  readonly rules?: Rules<Value | null, Readonly<Item>>;
  /** Lets the user filter by it, from its header. @defaultValue none */
  readonly filter?: FilterPanel;
  /** Sums up its matching rows in a row at the bottom. @defaultValue none */
  readonly summary?: Summary;
}

/** A column that shows the item's field named by `id`. */
export type FieldColumn<Item> = {
  [Field in keyof Item & string]: TableColumnOptions<Item, Item[Field]> & {
    readonly id: Field;
    readonly value?: undefined;
  };
}[keyof Item & string];

/** A column that works out its value. */
export interface ValueColumn<Item, Value = unknown> extends TableColumnOptions<Item, Value> {
  /** Names the column in `sort`. */
  readonly id: string;
  /** The value to show and to sort by. It may read signals. */
  readonly value: (item: Item) => Value;
}

export type TableColumn<Item> = FieldColumn<Item> | ValueColumn<Item>;

/** A column of either kind: one that reads a field, or one that has a `value` function. */
export type AnyTableColumn<Item> = Omit<ValueColumn<Item>, 'value'> & Partial<Pick<ValueColumn<Item>, 'value'>>;

/** A column with its label, reader and formatter resolved from its options. */
export interface ResolvedColumn<Item> extends AnyTableColumn<Item> {
  readonly label: string;
  readonly read: (item: Item) => unknown;
  /** A value as the column shows it. */
  readonly write: (value: unknown) => string;
}

/**
 * Not for calling. TypeScript puts off a generic call that may return a function until it knows the types around the call.
 * Without this overload, a column written inline in a Table's `columns` would not know the type of `items`.
 */
export function defineColumn<Never extends never>(...never: [Never, Never]): () => never;
/** Returns `column` as it is, having given `format`, `cell`, `compare` and `rules` the type that `value` returns. */
export function defineColumn<Item, Value>(column: ValueColumn<Item, Value>): ValueColumn<Item>;
export function defineColumn(column: unknown): unknown {
  return column;
}

export function checkColumns<Item>(columns: readonly TableColumn<Item>[]): readonly AnyTableColumn<Item>[] {
  if (!Array.isArray(columns)) throw new TypeError('Rolltop: columns must be an array, such as [{ id: "name" }].');
  const ids = new Set<string>();
  for (const { id } of columns) {
    if (typeof id !== 'string') throw new TypeError(`Rolltop: columns[${ids.size}] needs an id, as a string.`);
    if (ids.has(id)) {
      throw new Error(`Rolltop: two columns have the id "${id}". Give one another id, and a value function.`);
    }
    ids.add(id);
  }
  return columns;
}

function readerOf<Item>({ id, value }: AnyTableColumn<Item>): (item: Item) => unknown {
  // TableColumn makes `id` a field of the item wherever `value` is absent.
  return value ?? ((item) => (item as Record<string, unknown>)[id]);
}

/**
 * `previous` is the column with the same `id` and context from the last render. Its `read` and `write` are reused if
 * the options behind them are unchanged, so that an inline column without functions of its own costs no pass over the
 * rows.
 */
export function resolveColumn<Item>(
  column: AnyTableColumn<Item>,
  context: ConverterContext,
  previous?: ResolvedColumn<Item>,
): ResolvedColumn<Item> {
  const { id, header, format, editor, label = typeof header === 'string' && header ? header : id } = column;
  let write = (value: unknown): string => cellText(value, context.locale);
  if (format) write = (value) => (value == null ? '' : format(value, context.locale));
  else if (editor) write = (value) => editor.converter.format(value ?? null, context);
  const hasSameReader = previous && previous.value === column.value;
  const hasSameFormat = previous && previous.format === format && previous.editor?.converter === editor?.converter;
  return {
    ...column,
    label,
    read: hasSameReader ? previous.read : readerOf(column),
    write: hasSameFormat ? previous.write : write,
  };
}
