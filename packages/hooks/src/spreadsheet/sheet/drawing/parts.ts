import type { CellType, CellValue } from '@rolltop/core';
import type { ButtonHTMLAttributes, HTMLAttributes, InputHTMLAttributes, ReactNode } from 'react';
import type { CellEdit, CellEditor } from '../../../collections/editing/cell-editor.js';

/** Props to spread on an element of a spreadsheet. */
export type SpreadsheetPartProps = HTMLAttributes<HTMLElement> &
  Readonly<Record<`data-${string}`, string | number | undefined>>;

/** The button that opens a column's sort and filter panel. */
export interface SpreadsheetFilterButton {
  readonly filtered: boolean;
  readonly direction: 'asc' | 'desc' | undefined;
  readonly props: SpreadsheetPartProps & ButtonHTMLAttributes<HTMLElement>;
}

/** A row's or a column's header. */
export interface SpreadsheetHeader {
  readonly key: number;
  readonly text: string;
  readonly props: SpreadsheetPartProps;
  /** Props for a resize handle at the header's far edge, or `undefined` if the line is not resizable. */
  readonly resizerProps: SpreadsheetPartProps | undefined;
  readonly pickers: readonly {
    readonly icon: ReactNode;
    readonly props: SpreadsheetPartProps & ButtonHTMLAttributes<HTMLElement>;
  }[];
  readonly filter: SpreadsheetFilterButton | undefined;
}

export interface SpreadsheetCell {
  readonly key: number;
  /** The model indexes of the cell whose value it shows. */
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
  readonly text: string;
  readonly type: CellType | undefined;
  readonly className: string | undefined;
  readonly note: string | undefined;
  readonly renderer: string | undefined;
  readonly props: SpreadsheetPartProps;
  /**
   * Set for the active cell only. Pass it to `editor`, or to a text editor if there is none. The editor holds focus,
   * and is invisible until there is a draft.
   */
  readonly edit: CellEdit | undefined;
  readonly editor: CellEditor | undefined;
  /** For an `<input>` in a boolean cell. */
  readonly checkboxProps: (SpreadsheetPartProps & InputHTMLAttributes<HTMLInputElement>) | undefined;
  readonly fillHandleProps: SpreadsheetPartProps | undefined;
  readonly filter: SpreadsheetFilterButton | undefined;
}

/** A mounted row. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface SpreadsheetRow {
  /** The React key for the row's element. A row that leaves the view passes its slot to a row that enters. */
  readonly slot: number;
  /** The React key for content that has state. */
  readonly id: number;
  readonly props: SpreadsheetPartProps;
  readonly header: SpreadsheetHeader | undefined;
  readonly cells: readonly SpreadsheetCell[];
}
