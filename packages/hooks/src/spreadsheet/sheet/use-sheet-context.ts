'use client';

import type { Sheet } from '@rolltop/core';
import { clamp } from '@rolltop/core/internal/base';
import { followLanguage, type SheetState, type SheetView, stateOf } from '@rolltop/core/internal/spreadsheet';
import type { MessageParams } from '@rolltop/validation';
import { useCallback } from 'react';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { type SpreadsheetMessage, spreadsheetMessages } from './messages.js';
import type { SpreadsheetOptions } from './options.js';

/** The sheet as of this render, with the options and settings that every part of `useSpreadsheet` reads. */
export interface SheetContext {
  readonly options: SpreadsheetOptions;
  readonly sheet: Sheet;
  readonly state: SheetState;
  /** The view as of this render. After changing the sheet, read `state.view` instead. */
  readonly view: SheetView;
  readonly revision: number;
  readonly zoom: number;
  /** Sets the zoom, and returns it after clamping. */
  setZoom(zoom: number): number;
  translate(key: SpreadsheetMessage, params?: MessageParams): string;
}

const clampZoom = (zoom: number): number => clamp(Math.round(zoom * 100) / 100, 0.1, 2);

export function useSheetContext(options: SpreadsheetOptions): SheetContext {
  const { sheet } = options;
  const state = stateOf(sheet);
  const settings = useSettings();
  useLayoutEffect(() => followLanguage(sheet, settings), [sheet, settings]);
  const revision = useObserved(useCallback(() => state.revision.value, [state]));
  const [zoom, setZoom] = useControllable(options.zoom, options.defaultZoom ?? 1, options.onZoomChange);
  if (!Number.isFinite(zoom)) throw new RangeError(`Rolltop: zoom is ${zoom}. Give a number from 0.1 to 2.`);

  return {
    options,
    sheet,
    state,
    revision,
    view: state.view,
    zoom: clampZoom(zoom),
    translate: useMessages(spreadsheetMessages),
    setZoom(next) {
      setZoom(clampZoom(next), { reason: 'keyboard' });
      return clampZoom(next);
    },
  };
}
