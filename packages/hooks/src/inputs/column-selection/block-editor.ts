import {
  blockBetween,
  type BlockEdit,
  editBlock,
  offsetAt,
  type TextBlock,
  type TextPosition,
} from '@rolltop/core/internal/inputs';
import { replaceSelection } from '../text-filter/watch-insertions.js';
import { gridOf } from './text-grid.js';

export interface BlockSelection {
  readonly anchor: TextPosition;
  readonly head: TextPosition;
  readonly block: TextBlock;
  /** The text that the selection was made in. The selection ends when anything else changes the text. */
  readonly text: string;
}

export interface BlockEditor {
  /** Returns the selection, unless the text has changed since it was made. */
  current(): BlockSelection | undefined;
  select(anchor: TextPosition, head: TextPosition): void;
  clear(): void;
  edit(selection: BlockSelection, edit: BlockEdit): void;
  /** Whether the events that the area is firing come from `edit`. */
  isEditing(): boolean;
}

interface EditorEvents {
  onChange(selection: BlockSelection | undefined): void;
  onTooLong(): void;
}

const MANY_LINES = 40;

/**
 * Inserts a long text as HTML, and returns whether it did. Chromium lays out the page after each line of inserted plain
 * text, which takes seconds for a long block, but inserts HTML in one go.
 */
function insertManyLines(area: HTMLTextAreaElement, text: string): boolean {
  if (text.split('\n').length < MANY_LINES) return false;
  try {
    return area.ownerDocument.execCommand('insertHTML', false, text.replace(/&/g, '&amp;').replace(/</g, '&lt;'));
  } catch {
    // `insertHTML` throws on a page that requires Trusted Types.
    return false;
  }
}

/** Holds a text area's block selection, and makes each edit of it as one step in the browser's own undo history. */
export function createBlockEditor(area: HTMLTextAreaElement, { onChange, onTooLong }: EditorEvents): BlockEditor {
  let selected: BlockSelection | undefined;
  let editing = false;

  function setSelection(selection: BlockSelection | undefined): void {
    if (selection) {
      // The native caret is kept at the block's head, where IME input goes and where it is once the block is cleared.
      const offset = offsetAt(selection.text, selection.head, gridOf(area).tabSize);
      area.setSelectionRange(offset, offset);
    }
    if (selection === selected) return;
    selected = selection;
    onChange(selection);
  }

  function replace(start: number, end: number, text: string): void {
    const { scrollTop, scrollLeft } = area;
    area.setSelectionRange(start, end);
    editing = true;
    if (!insertManyLines(area, text)) replaceSelection(area, text);
    editing = false;
    area.scrollTo(scrollLeft, scrollTop);
  }

  return {
    isEditing: () => editing,
    current: () => (selected?.text === area.value ? selected : undefined),
    select: (anchor, head) => setSelection({ anchor, head, block: blockBetween(anchor, head), text: area.value }),
    clear: () => setSelection(undefined),
    edit({ anchor, head, block: before, text: old }, edit) {
      if (area.readOnly) return;
      const grid = gridOf(area);
      const { start, end, replacement, block } = editBlock(old, before, edit, grid.tabSize);
      const text = old.slice(0, start) + replacement + old.slice(end);
      // The edit is refused, because the browser would truncate the replacement and so lose existing text.
      if (area.maxLength >= 0 && text.length > area.maxLength) return onTooLong();
      if (area.value !== old) replace(0, area.value.length, text);
      else if (text !== old) replace(start, end, replacement);
      // The app has refused or rewritten the edit, so the block is no longer valid.
      if (area.value !== text) return setSelection(undefined);
      const [first, last] = [0, block.spans.length - 1].map((row) => ({
        line: block.top + row,
        column: block.spans[row]![0],
      }));
      const upward = head.line < anchor.line;
      const next = { anchor: upward ? last! : first!, head: upward ? first! : last!, block, text };
      setSelection(next);
      grid.reveal(next.head);
    },
  };
}
