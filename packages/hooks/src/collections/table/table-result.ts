import type { ColumnSort, Key, KeySelection } from '@rolltop/core';
import type { HTMLAttributes } from 'react';
import type { BoxElementProps } from '../collection/use-collection-root.js';
import type { TableCheckboxProps } from './columns/checkbox-column.js';
import type { HeaderGroupRow } from './columns/header-groups.js';
import type { TableApi } from './table-options.js';
import type { TableFooter } from './use-table-footer.js';
import type { TableHeader } from './use-table-headers.js';
import type { TableRow } from './use-table-rows.js';

export interface TableResult<Item, ItemKey extends Key> extends TableApi<Item, ItemKey> {
  /** For the grid, which scrolls. Give it a height and a label. */
  readonly tableProps: BoxElementProps;
  /** For the grid's first child, which sticks to the top and holds the rows of headings. Give it a background. */
  readonly headProps: HTMLAttributes<HTMLElement>;
  /** The rows of group headings, which come first. */
  readonly groupRows: readonly HeaderGroupRow[];
  /** For the row of the columns' own headings. */
  readonly headerRowProps: HTMLAttributes<HTMLElement>;
  readonly headers: readonly TableHeader[];
  /** For the `<input>` above the checkbox column, where several rows can be selected. */
  readonly headerCheckboxProps: TableCheckboxProps | undefined;
  /** For the grid's second child, which holds the rows. */
  readonly bodyProps: BoxElementProps;
  readonly rows: readonly TableRow<Item, ItemKey>[];
  /** Set where there is an "add" row, a summary row or a hidden filter to mark. */
  readonly footer: TableFooter | undefined;
  /** Set while no row matches: props for a last row and its one cell, and the default text. */
  readonly empty:
    | {
        readonly rowProps: HTMLAttributes<HTMLElement>;
        readonly cellProps: HTMLAttributes<HTMLElement>;
        readonly text: string;
      }
    | undefined;
  /** A temporary message, such as why a copy failed. It has been announced, so render it with `aria-hidden`. */
  readonly notice: string | undefined;
  /** How many rows match, on all pages. */
  readonly rowCount: number;
  /** Whether the rows on show are about to be replaced by a sort or filter that is under way. */
  readonly busy: boolean;
  readonly sort: readonly ColumnSort[];
  readonly selection: KeySelection<ItemKey>;
}
