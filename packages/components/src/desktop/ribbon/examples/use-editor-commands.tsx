import * as Icon from 'lucide-react';
import { type ReactNode, useEffect, useReducer } from 'react';
import { type Command, useCommands } from 'rolltop/hooks';

export const edit = (name: string, value?: string) => document.execCommand(name, false, value);
const selectedText = () => document.getSelection()?.toString() ?? '';

const TABLE = `<table>${'<tr><td><br></td><td><br></td><td><br></td></tr>'.repeat(2)}</table>`;

/** The commands of a small word processor, over the browser's own rich-text editing. */
export function useEditorCommands(showStatus: (text: string) => void) {
  const [changes, refresh] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['selectionchange', 'input']) document.addEventListener(type, refresh, listening);
    return () => listening.abort();
  }, []);
  const nothingSelected = changes === 0 || !selectedText();

  const action = (label: string, icon: ReactNode, onAction: () => unknown, more?: object): Command => ({
    label,
    icon,
    onAction,
    ...more,
  });
  const toggle = (name: string, label: string, icon: ReactNode, more?: object): Command => ({
    type: 'checkbox',
    label,
    icon,
    checked: changes > 0 && document.queryCommandState(name),
    onCheckedChange() {
      edit(name);
      refresh();
    },
    ...more,
  });
  const save = () => showStatus(`Saved at ${new Date().toLocaleTimeString()}`);
  const paste = (change: (text: string) => string) => async () => {
    try {
      const text = await navigator.clipboard.readText();
      if (text) edit('insertText', change(text));
      else showStatus('There is no text to paste.');
    } catch {
      showStatus('The browser refused access to the clipboard. Paste with the keyboard instead.');
    }
  };

  return useCommands({
    save: action('Save', <Icon.Save />, save, { shortcut: 'Mod+S', description: 'Keep this version.' }),
    undo: action('Undo', <Icon.Undo2 />, () => edit('undo'), { shortcut: 'Mod+Z' }),
    redo: action('Redo', <Icon.Redo2 />, () => edit('redo'), { shortcut: 'Mod+Shift+Z' }),
    paste: action('Paste', <Icon.ClipboardPaste />, paste(String), {
      keyTip: 'V',
      description: 'Add the copied text.',
    }),
    pasteLine: action(
      'Paste as one line',
      <Icon.WrapText />,
      paste((text) => text.replace(/\s+/g, ' ')),
    ),
    cut: action('Cut', <Icon.Scissors />, () => edit('cut'), { keyTip: 'X', disabled: nothingSelected }),
    copy: action('Copy', <Icon.Copy />, () => edit('copy'), { keyTip: 'C', disabled: nothingSelected }),
    selectAll: action('Select all', <Icon.TextSelect />, () => edit('selectAll')),
    bold: toggle('bold', 'Bold', <Icon.Bold />, {
      shortcut: 'Mod+B',
      keyTip: '1',
      description: 'Make the text heavier.',
    }),
    italic: toggle('italic', 'Italic', <Icon.Italic />, { shortcut: 'Mod+I', keyTip: '2' }),
    underline: toggle('underline', 'Underline', <Icon.Underline />, { shortcut: 'Mod+U', keyTip: '3' }),
    strike: toggle('strikeThrough', 'Strikethrough', <Icon.Strikethrough />, { keyTip: '4' }),
    highlight: action('Highlight', <Icon.Highlighter />, () => edit('hiliteColor', '#facc1566')),
    clear: action('Clear formatting', <Icon.RemoveFormatting />, () => edit('removeFormat')),
    bullets: toggle('insertUnorderedList', 'Bullets', <Icon.List />),
    numbers: toggle('insertOrderedList', 'Numbering', <Icon.ListOrdered />),
    outdent: action('Decrease indent', <Icon.IndentDecrease />, () => edit('outdent')),
    indent: action('Increase indent', <Icon.IndentIncrease />, () => edit('indent')),
    left: toggle('justifyLeft', 'Align left', <Icon.AlignLeft />, { keyTip: 'AL' }),
    centre: toggle('justifyCenter', 'Centre', <Icon.AlignCenter />, { keyTip: 'AC' }),
    right: toggle('justifyRight', 'Align right', <Icon.AlignRight />, { keyTip: 'AR' }),
    justify: toggle('justifyFull', 'Justify', <Icon.AlignJustify />, { keyTip: 'AJ' }),
    table: action('Table', <Icon.Table />, () => edit('insertHTML', TABLE)),
    rule: action('Dividing line', <Icon.SeparatorHorizontal />, () => edit('insertHorizontalRule')),
    date: action('Date', <Icon.CalendarDays />, () => edit('insertText', new Date().toLocaleDateString()), {
      shortcut: 'Mod+Shift+D',
    }),
    upper: action('Upper case', <Icon.CaseUpper />, () => edit('insertText', selectedText().toUpperCase())),
    lower: action('Lower case', <Icon.CaseLower />, () => edit('insertText', selectedText().toLowerCase())),
  });
}
