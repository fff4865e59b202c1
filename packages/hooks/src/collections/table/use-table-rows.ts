'use client';

import type { Key } from '@rolltop/core';
import { isPlaceholder } from '@rolltop/core/internal/base';
import type { HTMLAttributes, ReactNode } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { VirtualRow } from '../../base/scrolling/use-mounted-rows.js';
import type { CollectionState } from '../collection/collection-state.js';
import { collectionMessages } from '../collection/messages.js';
import { useBuiltRows } from '../collection/use-built-rows.js';
import type { ItemEntry } from '../collection/use-collection.js';
import type { Editing } from '../editing/use-editing.js';
import { describeMissing, type MissingRow, missingProps } from '../row-source/missing-row.js';
import { type Branch, branchProps, toBranch } from '../tree/branch.js';
import type { TreeState } from '../tree/use-tree-rows.js';
import { checkboxProps, type TableCheckboxProps } from './columns/checkbox-column.js';
import { tableMessages } from './messages.js';
import { summaryMessages } from './summaries/messages.js';
import { useRowContents } from './use-row-contents.js';
import { type DrawnCell, type TableCell, withTabStop } from './use-table-cells.js';

/** A mounted row. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface TableRow<Item, ItemKey extends Key = Key> extends ItemEntry<Item, ItemKey> {
  /** The React key for the row's element. */
  readonly slot: number;
  readonly selected: boolean;
  readonly disabled: boolean;
  readonly props: HTMLAttributes<HTMLElement>;
  readonly cells: readonly TableCell[];
  /** Gives the content of each of `cells`. Pass it to `useObserved` to follow the signals that they read. */
  readonly render: () => readonly ReactNode[];
  /** For the `<input>` in the checkbox column, where there is one. */
  readonly checkboxProps: TableCheckboxProps | undefined;
  /** Where it stands in the hierarchy, if the table has one. */
  readonly branch: Branch | undefined;
  /** Set where it has yet to come from a server. Its `item` and `key` then mean nothing. */
  readonly missing: MissingRow | undefined;
}

interface RowParts<Item, ItemKey extends Key> {
  readonly cells: readonly DrawnCell<Item>[];
  /** The `aria-rowindex` of the first row. */
  readonly firstIndex: number;
  readonly isDisabled: ((item: Item) => boolean) | undefined;
  /** Names a row's checkbox. Without it, rows have none. */
  readonly labelOf: ((item: Item) => string) | undefined;
  readonly editing: Editing<Item, ItemKey> | undefined;
  readonly branches: TreeState<Item, ItemKey> | undefined;
  readonly excluded: ReadonlySet<Key>;
  readonly isInDoubt: (key: ItemKey) => boolean;
}

export function useTableRows<Item, ItemKey extends Key>(
  rows: readonly VirtualRow<Item, ItemKey>[],
  { view, cursor, selection, mode, readOnly }: CollectionState<Item, ItemKey>,
  { cells, firstIndex, isDisabled, labelOf, editing, branches, excluded, isInDoubt }: RowParts<Item, ItemKey>,
): TableRow<Item, ItemKey>[] {
  const translate = useMessages(tableMessages);
  const translateShared = useMessages(collectionMessages);
  const translateSummary = useMessages(summaryMessages);
  const inputs = useRowContents(rows, cells, view).map((row) => {
    const loaded = !isPlaceholder(row.item);
    const at = view.sourceIndex(row.index);
    const state = branches?.branchAt(at);
    return {
      row,
      cells,
      readOnly,
      firstIndex,
      translate,
      selected: mode === 'none' ? undefined : selection.hasRow(view.source, at),
      inDoubt: loaded && isInDoubt(row.key),
      disabled: (loaded && isDisabled?.(row.item)) ?? false,
      focusedColumn: row.index === cursor?.row ? cursor.column : undefined,
      label: loaded ? labelOf?.(row.item) : undefined,
      off: excluded.has(row.key),
      withEditor: loaded ? editing?.withEditor : undefined,
      locked: editing && cells.map(({ definition }) => Number(!editing.isEditable(row.item, definition))).join(''),
      drafts: editing?.drafts.get(row.key),
      branch: state && JSON.stringify(state),
    };
  });

  return useBuiltRows<(typeof inputs)[number], TableRow<Item, ItemKey>>(inputs, (input) => {
    const { row, selected, inDoubt, disabled, focusedColumn, label, off, withEditor, drafts, locked } = input;
    const { slot, item, key, index, props, values } = row;

    const withEditors = (): ReactNode[] =>
      values().map((content, at) => {
        const {
          definition: column,
          props: { 'aria-colindex': place },
        } = cells[at]!;
        return withEditor!(content, {
          item,
          key,
          column,
          draft: drafts?.get(column.id),
          focused: place! - 1 === focusedColumn,
        });
      });
    const marked = (cell: DrawnCell<Item>, at: number): TableCell =>
      locked![at] === '1' ? { ...cell, props: { ...cell.props, 'aria-readonly': true } } : cell;
    const branch = branches && toBranch(branches.branchAt(view.sourceIndex(index)), translateShared);
    const missing = describeMissing(item, translateShared);
    return {
      slot,
      item,
      key,
      index,
      disabled,
      branch,
      missing,
      selected: selected ?? false,
      cells: withTabStop(withEditor ? cells.map(marked) : cells, focusedColumn),
      render: withEditor ? withEditors : values,
      checkboxProps:
        label === undefined
          ? undefined
          : checkboxProps(
              translate('table.selectRow', { label }),
              inDoubt ? 'mixed' : Boolean(selected),
              disabled || readOnly,
            ),
      props: {
        ...props,
        style: { ...props.style, display: 'flex' },
        role: 'row',
        'aria-rowindex': index + firstIndex,
        'aria-selected': selected,
        'aria-disabled': disabled || undefined,
        ...(branch && branchProps(branch)),
        ...(inDoubt && { 'data-maybe-selected': '', 'aria-description': translate('table.maybeSelected') }),
        ...(off && { 'data-excluded': '', 'aria-description': translateSummary('summary.excluded') }),
        ...(missing && missingProps(missing)),
      },
    };
  });
}
