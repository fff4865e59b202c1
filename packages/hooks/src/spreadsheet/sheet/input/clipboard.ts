import type { ClipboardContent } from '@rolltop/core';
import { pasteCut, planCut, type RemoveMoved } from '@rolltop/core/internal/spreadsheet';
import type { ClipboardEvent, DOMAttributes } from 'react';
import { enableClipboard } from '../../../collections/clipboard/enable-clipboard.js';
import type { Controls } from './controls.js';
import { cancelCut, cutFor, startCut } from './pending-cut.js';
import { targetOf } from './targets.js';
import { insertAtCaret } from './use-sheet-keys.js';

const FIRST_CELL = { row: 0, column: 0, rowCount: 1, columnCount: 1 };

function copySelection({ sheet, selection, options, tell }: Controls): ClipboardContent | undefined {
  function copy(): ClipboardContent | undefined {
    const result = sheet.copy(selection.ranges);
    tell(result);
    return result.content;
  }
  return options.actions?.copy ? options.actions.copy(selection, copy) : copy();
}

/** Marks the selection, which is on the clipboard as `content`, to be moved by the next paste. */
function cutSelection(
  { state, selection, options, tell, announce, translate }: Controls,
  content: ClipboardContent,
): void {
  const cut = planCut(state, selection.ranges);
  if ('ok' in cut) return void tell(cut);
  const onDelete = options.actions?.delete;
  const remove: RemoveMoved | undefined =
    onDelete &&
    ((ranges, clear) => onDelete({ active: { row: ranges[0]!.row, column: ranges[0]!.column }, ranges }, clear));
  startCut({ ...cut, content, remove });
  announce(translate('spreadsheet.cutPending'));
}

function pasteAtSelection(
  { sheet, state, view, selection, select, options, tell, announce, translate }: Controls,
  content: ClipboardContent,
): void {
  function paste(given: Partial<ClipboardContent>): void {
    const ranges = view.isEmpty ? [FIRST_CELL] : selection.ranges;
    const cut = cutFor(content);
    const { range, ...result } = cut
      ? pasteCut(state, ranges.at(-1)!, given, cut, cut.remove)
      : sheet.paste(ranges, given);
    if (cut && result.ok) cancelCut();
    if (tell(result)) announce(translate(cut ? 'spreadsheet.moved' : 'spreadsheet.pasted'));
    if (range) select({ active: { row: range.row, column: range.column }, ranges: [range] }, 'edit');
  }
  if (options.actions?.paste) options.actions.paste(selection, content, paste);
  else paste(content);
}

export function clipboardProps(controls: Controls): DOMAttributes<HTMLElement> {
  const isForSheet = (event: ClipboardEvent): boolean => !controls.editing.current() && !targetOf(event).foreign;

  /** Puts the selection on the clipboard, and returns what went there. */
  function write(event: ClipboardEvent): ClipboardContent | undefined {
    if (!isForSheet(event)) return undefined;
    event.preventDefault();
    const content = copySelection(controls);
    if (!content) return undefined;
    cancelCut();
    event.clipboardData.setData('text/plain', content.text);
    event.clipboardData.setData('text/html', content.html);
    return content;
  }

  return {
    onCopy(event) {
      if (write(event)) controls.announce(controls.translate('spreadsheet.copied'));
    },
    onCut(event) {
      const content = write(event);
      if (content) cutSelection(controls, content);
    },
    // The bare input would drop line breaks, and its editor would refuse them. A sheet's text may hold them.
    onPasteCapture(event) {
      const text = event.clipboardData.getData('text/plain');
      if (!controls.editing.current()?.draft.plain || !/[\t\r\n]/.test(text)) return;
      event.preventDefault();
      event.stopPropagation();
      insertAtCaret(controls, event.target, text);
    },
    onPaste(event) {
      if (!isForSheet(event)) return;
      event.preventDefault();
      const { clipboardData } = event;
      pasteAtSelection(controls, {
        text: clipboardData.getData('text/plain'),
        html: clipboardData.getData('text/html'),
      });
    },
  };
}

async function readSystemClipboard(clipboard: Clipboard): Promise<ClipboardContent> {
  const [item] = await clipboard.read();
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : '';
  return { text: await read('text/plain'), html: await read('text/html') };
}

/** Cuts, copies or pastes for a menu, which has no clipboard event to go by. */
export async function runClipboardCommand(controls: Controls, command: 'cut' | 'copy' | 'paste'): Promise<void> {
  const page = controls.scroll.viewport.element!.ownerDocument;
  const deny = (): undefined =>
    void controls.tell({ ok: false, reason: controls.translate('spreadsheet.useKeys'), refused: [] });
  controls.focus.enter();
  enableClipboard(page);
  // The one way to write both flavours that needs no permission and leaves the HTML as it is.
  if (command !== 'paste') return void (page.execCommand(command) || deny());
  const content = await readSystemClipboard(page.defaultView!.navigator.clipboard).catch(deny);
  if (content && controls.state.view === controls.view) pasteAtSelection(controls, content);
}
