import { clamp } from '@rolltop/core/internal/base';
import { type TextPosition, textPositionAt, widthOf } from '@rolltop/core/internal/inputs';
import { trackPointer } from '../../base/drag/track-pointer.js';
import type { BlockEditor } from './block-editor.js';
import { gridOf } from './text-grid.js';

const MOVES = /^(Arrow\w+|Home|End|PageUp|PageDown)$/;

/** The two ends of the browser's own selection, from which a block starts. */
function nativeEnds(area: HTMLTextAreaElement): { anchor: TextPosition; head: TextPosition } {
  const { tabSize } = gridOf(area);
  const start = textPositionAt(area.value, area.selectionStart, tabSize);
  const end = textPositionAt(area.value, area.selectionEnd, tabSize);
  return area.selectionDirection === 'backward' ? { anchor: end, head: start } : { anchor: start, head: end };
}

function positionAfterKey(area: HTMLTextAreaElement, { line, column }: TextPosition, key: string): TextPosition {
  const lines = area.value.split('\n');
  if (key === 'Home' || key === 'End') {
    return { line, column: key === 'Home' ? 0 : widthOf(lines[line]!, gridOf(area).tabSize) };
  }
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -area.rows, PageDown: area.rows }[key] ?? 0;
  const across = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
  return { line: clamp(line + down, 0, lines.length - 1), column: Math.max(column + across, 0) };
}

/** Lets Alt+drag and Alt+Shift+arrows select a block. Anything else that moves the caret ends the block. */
export function watchSelecting(
  area: HTMLTextAreaElement,
  editor: BlockEditor,
  signal: AbortSignal,
  onSelected: () => void,
): void {
  let cancelDrag: (() => void) | undefined;

  function onPointerDown(event: PointerEvent): void {
    const onScrollbar = event.offsetX >= area.clientWidth || event.offsetY >= area.clientHeight;
    if (event.button !== 0 || onScrollbar || area.disabled) return;
    if (!event.altKey) return editor.clear();
    // This suppresses the mouse events, and with them the browser's own selection.
    event.preventDefault();
    area.focus({ preventScroll: true });
    const grid = gridOf(area);
    const pressed = grid.positionAt({ x: event.clientX, y: event.clientY });
    const { anchor } = event.shiftKey ? (editor.current() ?? nativeEnds(area)) : { anchor: pressed };
    editor.select(anchor, pressed);
    cancelDrag = trackPointer(event, {
      autoScroll: { scroller: area, margin: 0 },
      onMove: (point) => editor.select(anchor, grid.positionAt(point)),
      onEnd: onSelected,
      onCancel: editor.clear,
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, shiftKey, ctrlKey, metaKey } = event;
    if (event.isComposing || event.defaultPrevented) return;
    if (MOVES.test(key) && altKey && shiftKey && !ctrlKey && !metaKey) {
      event.preventDefault();
      const { anchor, head } = editor.current() ?? nativeEnds(area);
      const next = positionAfterKey(area, head, key);
      editor.select(anchor, next);
      gridOf(area).reveal(next);
      return onSelected();
    }
    // An Escape that ends the block must not also close a dialog around the text area.
    if (key === 'Escape' && editor.current()) event.preventDefault();
    if (MOVES.test(key) || key === 'Escape') editor.clear();
  }

  function onMouseDown(event: MouseEvent): void {
    if (event.altKey && event.button === 0) event.preventDefault();
  }

  area.addEventListener('pointerdown', onPointerDown, { signal });
  area.addEventListener('mousedown', onMouseDown, { signal });
  area.addEventListener('keydown', onKeyDown, { signal });
  area.addEventListener('blur', editor.clear, { signal });
  signal.addEventListener('abort', () => cancelDrag?.());
}
