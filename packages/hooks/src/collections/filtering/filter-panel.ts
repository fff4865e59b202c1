import type { FilterCondition, Items } from '@rolltop/core';
import type { ReactNode } from 'react';

/** One column's filter, as its table hands it to a panel. */
export interface FilterControl {
  /** The column's name. */
  readonly label: string;
  /** `undefined` while the column is not filtered. */
  readonly condition: FilterCondition | undefined;
  readonly setCondition: (condition: FilterCondition | undefined) => void;
  /** The column's value in each of the table's items. It is empty where the rows are on a server. */
  readonly values: Items<unknown>;
  /** A value as the column shows it. */
  readonly write: (value: unknown) => string;
}

/** Lets the user set a column's filter. */
export interface FilterPanel {
  /** Draws a button in the header and the panel that it opens. */
  render(control: FilterControl): ReactNode;
}
