'use client';

import type { Sheet, SheetOutcome } from '@rolltop/core';
import { clamp } from '@rolltop/core/internal/base';
import { followLanguage, type SheetState, type SheetView, stateOf } from '@rolltop/core/internal/spreadsheet';
import type { MessageParams } from '@rolltop/validation';
import { useCallback, useState } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { type SpreadsheetMessage, spreadsheetMessages } from './messages.js';
import type { SpreadsheetOptions } from './options.js';

/** What every part of the hook starts from. */
export interface Scene {
  readonly options: SpreadsheetOptions;
  readonly sheet: Sheet;
  readonly state: SheetState;
  /** As of this render. After changing the sheet, read `state.view`. */
  readonly view: SheetView;
  readonly revision: number;
  readonly zoom: number;
  /** Why the last action was refused. */
  readonly notice: string | undefined;
  setZoom(zoom: number): number;
  translate(key: SpreadsheetMessage, params?: MessageParams): string;
  /** Shows why an action was refused or its notice, or takes the last one away. Returns whether it went well. */
  tell(result?: SheetOutcome & { readonly notice?: string }): boolean;
}

const fitZoom = (zoom: number): number => clamp(Math.round(zoom * 100) / 100, 0.1, 2);

export function useScene(options: SpreadsheetOptions): Scene {
  const { sheet } = options;
  const state = stateOf(sheet);
  const settings = useSettings();
  useLayoutEffect(() => followLanguage(sheet, settings), [sheet, settings]);
  const revision = useObserved(useCallback(() => state.revision.value, [state]));
  const [zoom, setZoom] = useControllable(options.zoom, options.defaultZoom ?? 1, options.onZoomChange);
  if (!Number.isFinite(zoom)) throw new RangeError(`Rolltop: zoom is ${zoom}. Give a number from 0.1 to 2.`);
  const [notice, setNotice] = useState<{ sheet: Sheet; text: string | undefined }>();

  return {
    options,
    sheet,
    state,
    revision,
    view: state.view,
    zoom: fitZoom(zoom),
    notice: notice?.sheet === sheet ? notice.text : undefined,
    translate: useMessages(spreadsheetMessages),
    setZoom(next) {
      setZoom(fitZoom(next), { reason: 'keyboard' });
      return fitZoom(next);
    },
    tell(result) {
      const refused = result?.ok === false;
      const text = [result?.reason, result?.notice].filter(Boolean).join(' ');
      setNotice(text ? { sheet, text } : undefined);
      if (refused) options.onRefuse?.(result);
      return !refused;
    },
  };
}
