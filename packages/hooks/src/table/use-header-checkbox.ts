'use client';

import type { Key } from '@rolltop/core';
import { coverageOf, type RowView } from '@rolltop/core/internal';
import { useMessages } from '../messages/use-messages.js';
import type { QuerySelectionState } from '../row-source/use-query-selection.js';
import { useRevised } from '../state/use-revised.js';
import { headerCheckboxProps, type TableCheckboxProps } from './checkbox-column.js';
import { tableMessages } from './messages.js';

type Coverage = ReturnType<typeof coverageOf>;

/** The header's checkbox, which stands for all matching rows. `near` is a row that is likely to be selected. */
export function useHeaderCheckbox<Item, ItemKey extends Key>(
  shown: boolean,
  view: RowView<Item, ItemKey>,
  { selection, readOnly, coverage }: QuerySelectionState<ItemKey>,
  isDisabled: ((item: Item) => boolean) | undefined,
  near: number | undefined,
): TableCheckboxProps | undefined {
  const translate = useMessages(tableMessages);
  // `isDisabled` is left out of what is compared: it is often inline, and this can be a pass over all rows.
  const found = useRevised<{ view: typeof view; selection: typeof selection; coverage: Coverage } | undefined>(
    (previous) => {
      if (!shown) return undefined;
      const same =
        previous?.selection === selection && previous.view.source === view.source && previous.view.order === view.order;
      return same
        ? previous
        : { view, selection, coverage: coverage?.() ?? coverageOf({ selection, view, isDisabled }, near) };
    },
  );
  return found && headerCheckboxProps(translate('table.selectAll'), found.coverage, readOnly || view.length === 0);
}
