import type { ClipboardContent, SheetSelection } from '@rolltop/core';
import { pasteCut, planCut, type RemoveMoved } from '@rolltop/core/internal/spreadsheet';
import type { ClipboardEvent, DOMAttributes } from 'react';
import { enableClipboard } from '../../../collections/clipboard/enable-clipboard.js';
import type { OpenEditState } from '../use-open-edit.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetSelectionState } from '../use-sheet-selection.js';
import { insertAtCaret } from './insert-at-caret.js';
import { cancelCut, cutFor, startCut } from './pending-cut.js';
import { targetOf } from './targets.js';
import type { SheetFocus } from './use-sheet-focus.js';

export interface SheetClipboard {
  /** The grid's handlers for the browser's clipboard events. */
  readonly clipboardProps: DOMAttributes<HTMLElement>;
  /** Cuts, copies or pastes for a menu, which has no clipboard event to use. */
  run(command: 'cut' | 'copy' | 'paste'): Promise<void>;
}

interface SheetClipboardOptions {
  readonly context: SheetContext;
  readonly selectionState: SheetSelectionState;
  readonly editState: OpenEditState;
  readonly notices: SheetNotices;
  readonly focus: SheetFocus;
  readonly getGrid: () => HTMLElement | null;
}

const FIRST_CELL = { row: 0, column: 0, rowCount: 1, columnCount: 1 };

function copySelection(
  { sheet, options }: SheetContext,
  selection: SheetSelection,
  notices: SheetNotices,
): ClipboardContent | undefined {
  function copy(): ClipboardContent | undefined {
    const result = sheet.copy(selection.ranges);
    notices.showOutcome(result);
    return result.content;
  }
  return options.actions?.copy ? options.actions.copy(selection, copy) : copy();
}

/** Marks the selection, which is on the clipboard as `content`, to be moved by the next paste. */
function cutSelection(
  { state, options }: SheetContext,
  selection: SheetSelection,
  notices: SheetNotices,
  content: ClipboardContent,
): void {
  const cut = planCut(state, selection.ranges);
  if ('ok' in cut) {
    notices.showOutcome(cut);
    return;
  }
  const onDelete = options.actions?.delete;
  const remove: RemoveMoved | undefined =
    onDelete &&
    ((ranges, clear) => onDelete({ active: { row: ranges[0]!.row, column: ranges[0]!.column }, ranges }, clear));
  startCut({ ...cut, content, remove });
  notices.announce('spreadsheet.cutPending');
}

function pasteAtSelection(
  { sheet, state, view, options }: SheetContext,
  { selection, select }: SheetSelectionState,
  notices: SheetNotices,
  content: ClipboardContent,
): void {
  function paste(given: Partial<ClipboardContent>): void {
    const ranges = view.isEmpty ? [FIRST_CELL] : selection.ranges;
    const cut = cutFor(content);
    const { range, ...result } = cut
      ? pasteCut(state, ranges.at(-1)!, given, cut, cut.remove)
      : sheet.paste(ranges, given);
    if (cut && result.ok) cancelCut();
    if (notices.showOutcome(result)) notices.announce(cut ? 'spreadsheet.moved' : 'spreadsheet.pasted');
    if (range) select({ active: { row: range.row, column: range.column }, ranges: [range] }, 'edit');
  }
  if (options.actions?.paste) options.actions.paste(selection, content, paste);
  else paste(content);
}

async function readSystemClipboard(clipboard: Clipboard): Promise<ClipboardContent> {
  const [item] = await clipboard.read();
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : '';
  return { text: await read('text/plain'), html: await read('text/html') };
}

export function createSheetClipboard({
  context,
  selectionState,
  editState,
  notices,
  focus,
  getGrid,
}: SheetClipboardOptions): SheetClipboard {
  const { selection } = selectionState;
  const isForSheet = (event: ClipboardEvent): boolean => !editState.current() && !targetOf(event).isInnerControl;

  /** Puts the selection on the clipboard, and returns what went there. */
  function write(event: ClipboardEvent): ClipboardContent | undefined {
    if (!isForSheet(event)) return undefined;
    event.preventDefault();
    const content = copySelection(context, selection, notices);
    if (!content) return undefined;
    cancelCut();
    event.clipboardData.setData('text/plain', content.text);
    event.clipboardData.setData('text/html', content.html);
    return content;
  }

  async function run(command: 'cut' | 'copy' | 'paste'): Promise<void> {
    const page = getGrid()!.ownerDocument;
    focus.enter();
    enableClipboard(page);
    if (command !== 'paste') {
      // `execCommand` is the only way to write both text and HTML that needs no permission and leaves the HTML intact.
      if (!page.execCommand(command)) notices.showRefusal('spreadsheet.useKeys');
      return;
    }
    const content = await readSystemClipboard(page.defaultView!.navigator.clipboard).catch(() => undefined);
    if (!content) notices.showRefusal('spreadsheet.useKeys');
    else if (context.state.view === context.view) pasteAtSelection(context, selectionState, notices, content);
  }

  return {
    run,
    clipboardProps: {
      onCopy(event) {
        if (write(event)) notices.announce('spreadsheet.copied');
      },
      onCut(event) {
        const content = write(event);
        if (content) cutSelection(context, selection, notices, content);
      },
      // Text with tabs or line breaks is inserted here, as the one-line input would drop them and the editor refuse
      // them.
      onPasteCapture(event) {
        const text = event.clipboardData.getData('text/plain');
        if (!editState.current()?.draft.plain || !/[\t\r\n]/.test(text)) return;
        event.preventDefault();
        event.stopPropagation();
        insertAtCaret(editState, event.currentTarget, event.target, text);
      },
      onPaste(event) {
        if (!isForSheet(event)) return;
        event.preventDefault();
        const { clipboardData } = event;
        pasteAtSelection(context, selectionState, notices, {
          text: clipboardData.getData('text/plain'),
          html: clipboardData.getData('text/html'),
        });
      },
    },
  };
}
