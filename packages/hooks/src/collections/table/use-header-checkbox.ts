'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { coverageOf } from '@rolltop/core/internal/collections';
import { useMessages } from '../../base/messages/use-messages.js';
import { useMemoByInputs } from '../../base/state/use-memo-with-previous.js';
import type { QuerySelectionState } from '../row-source/use-query-selection.js';
import { checkboxProps, type TableCheckboxProps } from './columns/checkbox-column.js';
import { tableMessages } from './messages.js';

const MAX_SHORT_TABLE_ROWS = 5000;

/** The header's checkbox, which stands for all matching rows. `near` is a row that is likely to be selected. */
export function useHeaderCheckbox<Item, ItemKey extends Key>(
  shown: boolean,
  view: RowView<Item, ItemKey>,
  { selection, readOnly, coverage, revision }: QuerySelectionState<ItemKey>,
  isDisabled: ((item: Item) => boolean) | undefined,
  near: number | undefined,
): TableCheckboxProps | undefined {
  const translate = useMessages(tableMessages);
  // Coverage can take a pass over all rows, so in a long table a new `isDisabled` alone does not recompute it.
  const isDisabledDependency = view.length <= MAX_SHORT_TABLE_ROWS && isDisabled;
  const found = useMemoByInputs([shown, selection, view.source, view.order, revision, isDisabledDependency], () =>
    shown ? (coverage?.() ?? coverageOf({ selection, view, isDisabled }, near)) : undefined,
  );
  const checked = found === 'some' ? 'mixed' : found === 'all';
  return found && checkboxProps(translate('table.selectAll'), checked, readOnly || view.length === 0);
}
