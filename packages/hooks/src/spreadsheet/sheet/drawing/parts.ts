import type { CellType, CellValue } from '@rolltop/core';
import type { ButtonHTMLAttributes, HTMLAttributes, InputHTMLAttributes, ReactNode } from 'react';
import type { CellEdit, CellEditor } from '../../../collections/editing/cell-editor.js';

export type Props = HTMLAttributes<HTMLElement> & Readonly<Record<`data-${string}`, string | number | undefined>>;

export interface FilterButton {
  readonly filtered: boolean;
  readonly direction: 'asc' | 'desc' | undefined;
  readonly props: Props & ButtonHTMLAttributes<HTMLElement>;
}

/** A row's or a column's header. */
export interface SpreadsheetHeader {
  readonly key: number;
  readonly text: string;
  readonly props: Props;
  /** For a handle at its far edge, if it can be resized. */
  readonly resizerProps: Props | undefined;
  readonly pickers: readonly { readonly icon: ReactNode; readonly props: Props & ButtonHTMLAttributes<HTMLElement> }[];
  readonly filter: FilterButton | undefined;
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
  readonly props: Props;
  /** For the active cell: draw `editor`, or else a text editor, with this. It holds focus, unseen until there is a draft. */
  readonly edit: CellEdit | undefined;
  readonly editor: CellEditor | undefined;
  /** For an `<input>` in a boolean cell. */
  readonly checkboxProps: (Props & InputHTMLAttributes<HTMLInputElement>) | undefined;
  readonly fillHandleProps: Props | undefined;
  readonly filter: FilterButton | undefined;
}

/** A mounted row. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface SpreadsheetRow {
  /** The React key for its element, which a row that leaves the view hands to one that enters. */
  readonly slot: number;
  /** The React key for content that has state. */
  readonly id: number;
  readonly props: Props;
  readonly header: SpreadsheetHeader | undefined;
  readonly cells: readonly SpreadsheetCell[];
}
