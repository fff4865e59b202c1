import { serialOf } from './stated-value.js';

/** A merged block of the copied rows, counted from their first cell. */
export interface ClipboardSpan {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

/** The two formats of a copy: `text/plain` and `text/html`. */
export interface ClipboardContent {
  readonly text: string;
  readonly html: string;
}

type ClipboardValue = string | number | boolean | null;

/** A value behind a label, such as a list's choice. Other programs get the label alone. */
interface LabelledClipboardValue {
  readonly behind: ClipboardValue;
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => ESCAPES[character]!);

/** Text that a spreadsheet would run as a formula, or whose leading zeros or last digits it would drop. */
const AT_RISK = /^\s*(?:[=@]|[+-](?![\d.,\s]*$)|0\d+$|\d{16,}$)/;
/** What a spreadsheet might read as anything but text. */
const CONVERTIBLE = /\d|^\s*(?:[=@+'#-]|(?:true|false)\s*$)/i;
/** Matches control characters, unusual spaces and lone surrogates, which HTML or the system's clipboard may alter. */
const FRAGILE = /[^\P{Cc}\n]|\p{Cs}|[^\S \n]|^\s|\s$|\s\s/u;

const plainCell = (text: string): string => (/^"|[\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/**
 * Returns the attributes that state a cell's value. LibreOffice reads `sdval` only together with a format (`sdnum`),
 * and otherwise parses the cell's text in its own locale.
 */
function typeAttributes(text: string, value: ClipboardValue): string {
  const typed = (number: number, format = ''): string =>
    ` sdval="${number}" sdnum="1033;${format && `1033;${format}`}"`;
  if (typeof value === 'number') return ` x:num="${value}"${typed(value, text.includes('%') ? '0.00%' : '')}`;
  if (typeof value === 'boolean') return typed(Number(value), 'BOOLEAN');
  const serial = value === null ? undefined : serialOf(value);
  return serial === undefined ? '' : typed(serial, 'YYYY-MM-DD');
}

function htmlCell(
  text: string,
  given: ClipboardValue | LabelledClipboardValue | undefined,
  span: ClipboardSpan | undefined,
): string {
  const isLabel = typeof given === 'object' && given !== null;
  const value = isLabel ? given.behind : given;
  let attributes = span ? ` rowspan="${span.rowCount}" colspan="${span.columnCount}"` : '';
  if (value === undefined ? AT_RISK.test(text) : (isLabel || value === text) && CONVERTIBLE.test(text)) {
    // These attributes mark the cell as text for Excel, LibreOffice and Google Sheets, in that order.
    const forSheets = escape(JSON.stringify({ 1: 2, 2: text }));
    attributes += ` class="text" sdnum="1033;0;@" data-sheets-value="${forSheets}"`;
  } else if (value !== undefined && !isLabel) attributes += typeAttributes(text, value);
  if (value != null && (isLabel || typeof value !== 'number') && (value !== text || FRAGILE.test(text))) {
    attributes += ` data-value="${escape(JSON.stringify(value))}"`;
  }
  const content = escape(text)
    .replace(/\r\n?|\n/g, '<br>')
    .replace(/^ +| {2,}| $/g, (run) => `<span style="mso-spacerun:yes">${run}</span>`);
  return `<td${attributes}>${content}</td>`;
}

const STYLE = 'td{white-space:pre-wrap}br{mso-data-placement:same-cell}.text{mso-number-format:"\\@"}';

/**
 * Writes rows of cell texts as spreadsheets read them. With `values`, the cells' own values go along in the HTML,
 * so that a number keeps the digits that its format hides and a text that looks like a number stays a text.
 */
export function writeClipboard(
  rows: readonly (readonly string[])[],
  spans: readonly ClipboardSpan[] = [],
  values?: readonly (readonly (ClipboardValue | LabelledClipboardValue)[])[],
): ClipboardContent {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const spanAt = new Map<number, ClipboardSpan | null>();
  for (const span of spans) {
    for (let row = span.row; row < span.row + span.rowCount; row++) {
      for (let offset = 0; offset < span.columnCount; offset++) spanAt.set(row * width + span.column + offset, null);
    }
    spanAt.set(span.row * width + span.column, span);
  }
  const htmlRows = rows.map((cells, row) => {
    const tags = cells.map((text, column) => {
      const span = spanAt.get(row * width + column);
      return span === null ? '' : htmlCell(text, values?.[row]?.[column], span);
    });
    return `<tr>${tags.join('')}</tr>`;
  });
  const lines = rows.map((cells) => cells.map(plainCell).join('\t'));
  const table = `<table data-rolltop="${values ? 'values' : 'texts'}" xmlns:x="urn:schemas-microsoft-com:office:excel">`;
  return {
    // Programs drop one final line end when pasting, so an empty last row needs an extra one.
    text: lines.join('\n') + (lines.at(-1) === '' ? '\n' : ''),
    html: `<meta charset="utf-8"><google-sheets-html-origin><style>${STYLE}</style>${table}${htmlRows.join('')}</table>`,
  };
}
