import type { SheetSelection } from '@rolltop/core';
import { type AxisName, indexesOf, joinSpans, type Span, spanOf } from '@rolltop/core/internal/spreadsheet';
import type { SheetSizes } from '../drawing/use-sheet-sizes.js';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import type { Question } from '../use-confirm.js';
import type { Scene } from '../use-scene.js';
import type { Selecting } from '../use-sheet-selection.js';
import type { SheetEditing } from './use-sheet-editing.js';
import type { SheetFocus } from './use-sheet-focus.js';
import type { SheetSizing } from './use-sheet-sizing.js';

/** What keys, the pointer, the clipboard and the menu act through. */
export interface Controls extends Scene, Selecting {
  readonly sizes: SheetSizes;
  readonly scroll: SheetViewport;
  readonly focus: SheetFocus;
  readonly editing: SheetEditing;
  readonly sizing: SheetSizing;
  /** Opens the sort and filter panel of a model column. */
  openFilter(column: number): void;
  announce(message: string): void;
  /** Resolves to whether the user agrees. */
  confirm(question: Question): Promise<boolean>;
}

/** The model lines that show in a selection. */
export function selectedSpans({ view }: Scene, { ranges }: SheetSelection, name: AxisName): Span[] {
  const places = joinSpans(ranges.map((range) => spanOf(range, name)));
  return joinSpans(places.flatMap(([start, count]) => view[name].slice(start, start + count)));
}

export const selectedLines = (scene: Scene, selection: SheetSelection, name: AxisName): number[] =>
  selectedSpans(scene, selection, name).flatMap(indexesOf);
