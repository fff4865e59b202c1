'use client';

import type { Sheet, SheetSelection } from '@rolltop/core';
import { fitSelection, stateOf, summarizeWithUnit } from '@rolltop/core/internal/spreadsheet';
import { useCallback, useDeferredValue } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { spreadsheetMessages } from './messages.js';

const LABELS = { count: 'spreadsheet.count', sum: 'spreadsheet.sum', mean: 'spreadsheet.mean' } as const;

/** The count, sum and mean of a selection, each formatted for a status bar. Those that do not apply are left out. */
export function useSheetSummary(
  sheet: Sheet,
  selection: SheetSelection,
): { name: 'count' | 'sum' | 'mean'; label: string; value: number; text: string }[] {
  const translate = useMessages(spreadsheetMessages);
  // The value is deferred so that a large selection is drawn first and summed afterwards.
  const settled = useDeferredValue(selection);
  const summary = useObserved(
    useCallback(() => {
      const isEmpty = sheet.viewRowCount * sheet.viewColumnCount === 0;
      const state = stateOf(sheet);
      return summarizeWithUnit(state, isEmpty ? [] : fitSelection(state.view, settled).ranges);
    }, [sheet, settled]),
  );
  return (['count', 'sum', 'mean'] as const).flatMap((name) => {
    const value = summary[name];
    if (value === null) return [];
    const digits =
      name === 'mean' && Math.abs(value) >= 1 ? { maximumFractionDigits: 4 } : { maximumSignificantDigits: 17 };
    const style = summary.isPercent && name !== 'count' ? 'percent' : undefined;
    const text = value.toLocaleString(sheet.locale, { ...digits, style });
    return { name, value, label: translate(LABELS[name]), text };
  });
}
