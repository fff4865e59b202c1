'use client';

import { hasWidth } from '@rolltop/core/internal/inputs';
import { type CSSProperties, type HTMLAttributes, type RefCallback, useEffect, useRef, useState } from 'react';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type BlockEditor, type BlockSelection, createBlockEditor } from './block-editor.js';
import { columnSelectionMessages } from './messages.js';
import { gridOf } from './text-grid.js';
import { watchEditing } from './watch-editing.js';
import { watchSelecting } from './watch-selecting.js';

export interface ColumnSelectionOptions {
  /** Turns column selection off, and leaves the text area as it was. @defaultValue false */
  disabled?: boolean;
}

/** The drawing of a block: a layer that covers the text area, and in it a mark for each line in view. */
export interface ColumnSelectionOverlay {
  readonly props: HTMLAttributes<HTMLElement>;
  /** A mark with no width is a caret, and has `data-caret`. */
  readonly marks: readonly { readonly line: number; readonly props: HTMLAttributes<HTMLElement> }[];
}

export interface ColumnSelectionResult {
  /** For a `<textarea>` with a fixed-width font and a line height. */
  textAreaProps: { ref?: RefCallback<HTMLTextAreaElement>; wrap?: 'off'; dir?: 'ltr'; style?: CSSProperties };
  /** Set while a block is selected. Draw it right after the text area, in a positioned parent. */
  overlay: ColumnSelectionOverlay | undefined;
}

function overlayOf(area: HTMLTextAreaElement, { block }: BlockSelection): ColumnSelectionOverlay {
  const left = area.offsetLeft + area.clientLeft;
  const top = area.offsetTop + area.clientTop;
  const box = { left, top, width: area.clientWidth, height: area.clientHeight };
  return {
    props: { 'aria-hidden': true, style: { position: 'absolute', ...box, overflow: 'hidden', pointerEvents: 'none' } },
    marks: gridOf(area)
      .boxesOf(block)
      .map(({ line, caret, style }) => ({ line, props: { style, 'data-caret': caret ? '' : undefined } })),
  };
}

/** Lets Alt+drag and Alt+Shift+arrows select a rectangle in a text area, and edits all its lines at once. */
export function useColumnSelection({ disabled = false }: ColumnSelectionOptions = {}): ColumnSelectionResult {
  const [area, setArea] = useState<HTMLTextAreaElement | null>(null);
  const [overlay, setOverlay] = useState<ColumnSelectionOverlay>();
  const editor = useRef<BlockEditor>(undefined);
  const translate = useMessages(columnSelectionMessages);

  const draw = useStableCallback(() => {
    const selection = editor.current?.current();
    setOverlay(area && selection ? overlayOf(area, selection) : undefined);
  });
  const onTooLong = useStableCallback(() => {
    if (area) announce(area, translate('columnSelection.tooLong'));
  });
  const announceSelection = useStableCallback(() => {
    const block = editor.current?.current()?.block;
    if (!area || !block) return;
    const [from, right] = block.spans[0]!;
    const bounds = { top: block.top + 1, bottom: block.top + block.spans.length, left: from + 1, right };
    announce(area, translate(hasWidth(block) ? 'columnSelection.selected' : 'columnSelection.carets', bounds));
  });

  // This is not a layout effect, so that an input filter on the same element adds its listeners first.
  useEffect(() => {
    if (!area) return;
    const listening = new AbortController();
    const blockEditor = createBlockEditor(area, { onChange: draw, onTooLong });
    editor.current = blockEditor;
    watchSelecting(area, blockEditor, listening.signal, announceSelection);
    watchEditing(area, blockEditor, listening.signal);
    area.addEventListener('scroll', draw, { signal: listening.signal });
    // Drawing waits a frame, because a render before React has handled the input event would restore the old text.
    area.addEventListener('input', () => requestAnimationFrame(draw), { signal: listening.signal });
    const sizes = new ResizeObserver(draw);
    sizes.observe(area);
    return () => {
      blockEditor.clear();
      listening.abort();
      sizes.disconnect();
    };
  }, [area, draw, announceSelection, onTooLong]);
  // Removes the overlay if the app has changed the text area's value.
  useLayoutEffect(() => {
    if (overlay && !editor.current?.current()) draw();
  });

  const style = overlay && { caretColor: 'transparent' };
  return { overlay, textAreaProps: disabled ? {} : { ref: setArea, wrap: 'off', dir: 'ltr', style } };
}
