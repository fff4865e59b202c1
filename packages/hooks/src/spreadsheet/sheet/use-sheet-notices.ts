'use client';

import type { Sheet, SheetOutcome } from '@rolltop/core';
import type { MessageParams } from '@rolltop/validation';
import { useState } from 'react';
import { announce } from '../../base/messages/announce.js';
import type { SpreadsheetMessage } from './messages.js';
import type { SheetContext } from './use-sheet-context.js';

/** How a spreadsheet reports to the user: a visible notice, and announcements for screen readers. */
export interface SheetNotices {
  /** Why the last action was refused, or a remark on its result. */
  readonly text: string | undefined;
  /** Shows an outcome's reason and notice in place of the previous text. Returns whether the action succeeded. */
  showOutcome(outcome?: SheetOutcome & { readonly notice?: string }): boolean;
  /** Shows a refusal that comes from the hook and not from the sheet. */
  showRefusal(key: SpreadsheetMessage): void;
  dismiss(): void;
  announce(key: SpreadsheetMessage, params?: MessageParams): void;
}

export function useSheetNotices(
  { sheet, options, translate }: SheetContext,
  getGrid: () => HTMLElement | null,
): SheetNotices {
  const [notice, setNotice] = useState<{ sheet: Sheet; text: string }>();

  const showOutcome: SheetNotices['showOutcome'] = (outcome) => {
    const refused = outcome?.ok === false;
    const text = [outcome?.reason, outcome?.notice].filter(Boolean).join(' ');
    setNotice(text ? { sheet, text } : undefined);
    if (refused) options.onRefuse?.(outcome);
    return !refused;
  };

  return {
    text: notice?.sheet === sheet ? notice.text : undefined,
    showOutcome,
    showRefusal(key) {
      showOutcome({ ok: false, reason: translate(key), refused: [] });
    },
    dismiss: () => setNotice(undefined),
    announce(key, params) {
      const grid = getGrid();
      if (grid) announce(grid, translate(key, params));
    },
  };
}
