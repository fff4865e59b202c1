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
  /** The row's position in the hierarchy, if the table has one. */
  readonly branch: Branch | undefined;
  /** Set while the row is not loaded from the server. `item` and `key` are then placeholders. */
  readonly missing: MissingRow | undefined;
}

interface TableRowsOptions<Item, ItemKey extends Key> {
  readonly cells: readonly DrawnCell<Item>[];
  /** The `aria-rowindex` of the first row. */
  readonly firstIndex: number;
  readonly isDisabled: ((item: Item) => boolean) | undefined;
  /** Names a row's checkbox. Without it, rows have none. */
  readonly labelOf: ((item: Item) => string) | undefined;
  readonly editing: Editing<Item, ItemKey> | undefined;
  readonly branches: TreeState<Item, ItemKey> | undefined;
  readonly excluded: ReadonlySet<Key>;
  readonly isStateUnknown: (key: ItemKey) => boolean;
}

export function useTableRows<Item, ItemKey extends Key>(
  rows: readonly VirtualRow<Item, ItemKey>[],
  { view, cursor, selection, mode, readOnly }: CollectionState<Item, ItemKey>,
  {
    cells,
    firstIndex,
    isDisabled,
    labelOf,
    editing,
    branches,
    excluded,
    isStateUnknown,
  }: TableRowsOptions<Item, ItemKey>,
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
      maybeSelected: loaded && isStateUnknown(row.key),
      disabled: (loaded && isDisabled?.(row.item)) ?? false,
      focusedColumn: row.index === cursor?.row ? cursor.column : undefined,
      label: loaded ? labelOf?.(row.item) : undefined,
      isExcluded: excluded.has(row.key),
      withEditor: loaded ? editing?.withEditor : undefined,
      locked: editing && cells.map(({ definition }) => Number(!editing.isEditable(row.item, definition))).join(''),
      drafts: editing?.drafts.get(row.key),
      branch: state && JSON.stringify(state),
    };
  });

  return useBuiltRows<(typeof inputs)[number], TableRow<Item, ItemKey>>(inputs, (input) => {
    const { row, selected, maybeSelected, disabled, focusedColumn, label, isExcluded, withEditor, drafts, locked } =
      input;
    const { slot, item, key, index, props, values } = row;

    const withEditors = (): ReactNode[] =>
      values().map((content, at) => {
        const cell = cells[at]!;
        const column = cell.definition;
        return withEditor!(content, {
          item,
          key,
          column,
          draft: drafts?.get(column.id),
          focused: cell.props['aria-colindex']! - 1 === focusedColumn,
        });
      });
    const markReadOnly = (cell: DrawnCell<Item>, at: number): TableCell =>
      locked![at] === '1' ? { ...cell, props: { ...cell.props, 'aria-readonly': true } } : cell;
    const branch = branches && toBranch(branches.branchAt(view.sourceIndex(index)), translateShared);
    const missing = describeMissing(item, translateShared);
    const checked = maybeSelected ? 'mixed' : Boolean(selected);
    return {
      slot,
      item,
      key,
      index,
      disabled,
      branch,
      missing,
      selected: selected ?? false,
      cells: withTabStop(withEditor ? cells.map(markReadOnly) : cells, focusedColumn),
      render: withEditor ? withEditors : values,
      checkboxProps:
        label === undefined
          ? undefined
          : checkboxProps(translate('table.selectRow', { label }), checked, disabled || readOnly),
      props: {
        ...props,
        style: { ...props.style, display: 'flex' },
        role: 'row',
        'aria-rowindex': index + firstIndex,
        'aria-selected': selected,
        'aria-disabled': disabled || undefined,
        ...(branch && branchProps(branch)),
        ...(maybeSelected && { 'data-maybe-selected': '', 'aria-description': translate('table.maybeSelected') }),
        ...(isExcluded && { 'data-excluded': '', 'aria-description': translateSummary('summary.excluded') }),
        ...(missing && missingProps(missing)),
      },
    };
  });
}
