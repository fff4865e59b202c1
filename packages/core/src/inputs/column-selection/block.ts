import { boundariesOf, lineStart, nearestBoundary, textBefore, type TextPosition, widthOf } from './columns.js';

/** The selected columns in consecutive lines. It starts as a rectangle, and an edit leaves one caret in each line. */
export interface TextBlock {
  readonly top: number;
  readonly spans: readonly (readonly [from: number, to: number])[];
}

export type BlockEdit = { readonly insert: string } | { readonly erase: 'backward' | 'forward' };

/** An edit as one replacement of whole lines, and the carets after it. */
export interface BlockChange {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
  readonly block: TextBlock;
}

interface EditedLine {
  readonly line: string;
  readonly caret: number;
}

export function blockBetween(anchor: TextPosition, head: TextPosition): TextBlock {
  const span = [Math.min(anchor.column, head.column), Math.max(anchor.column, head.column)] as const;
  const length = Math.abs(anchor.line - head.line) + 1;
  return { top: Math.min(anchor.line, head.line), spans: Array.from({ length }, () => span) };
}

export const hasWidth = ({ spans }: TextBlock): boolean => spans.some(([from, to]) => to > from);

/** The selected part of each line, on a line of its own and with no padding. */
export function blockText(text: string, { top, spans }: TextBlock, tabSize: number): string {
  const lines = text.split('\n');
  const cut = (line: string, span: readonly number[]): string =>
    line.slice(...span.map((column) => textBefore(line, column, tabSize).length));
  const parts = spans.map((span, row) => cut(lines[top + row] ?? '', span));
  // An empty second line needs an extra line end. A paste drops the final one, and would otherwise see a single line
  // and insert it into every line of the block.
  return parts.join('\n') + (parts.length === 2 && parts[1] === '' ? '\n' : '');
}

function replaceIn(line: string, from: number, to: number, text: string, tabSize: number): EditedLine {
  const before = textBefore(line, from, tabSize);
  const after = line.slice(textBefore(line, to, tabSize).length);
  const kept = text ? before + text : before.slice(0, line.length);
  return { line: kept + after, caret: widthOf(before + text, tabSize) };
}

/** Deletes the character beside the caret. It never joins lines, and past a line's end it only moves the caret. */
function eraseIn(line: string, caret: number, step: 1 | -1, tabSize: number): EditedLine {
  const boundaries = boundariesOf(line, tabSize);
  if (caret > boundaries.at(-1)!.column) return { line, caret: caret + Math.min(step, 0) };
  const index = nearestBoundary(boundaries, caret);
  const columns = [boundaries[index]!, boundaries[index + step] ?? boundaries[index]!].map(({ column }) => column);
  return replaceIn(line, Math.min(...columns), Math.max(...columns), '', tabSize);
}

/**
 * Applies an edit to every line of the block. A single line of text is inserted into each line. Several lines of text
 * go one to a line, and continue below the block if it has too few lines.
 */
export function editBlock(text: string, block: TextBlock, edit: BlockEdit, tabSize: number): BlockChange {
  const { top, spans } = block;
  const lines = text.split('\n');
  const pieces = 'insert' in edit ? edit.insert.replace(/\r\n?/g, '\n').replace(/\n$/, '').split('\n') : [''];
  const step = 'erase' in edit && !hasWidth(block) && (edit.erase === 'forward' ? 1 : -1);
  const [left] = spans.at(-1)!;
  const edited = Array.from({ length: Math.max(spans.length, pieces.length) }, (_, row) => {
    const line = lines[top + row] ?? '';
    const [from, to] = spans[row] ?? [left, left];
    if (step) return eraseIn(line, from, step, tabSize);
    return replaceIn(line, from, to, pieces[pieces.length > 1 ? row : 0] ?? '', tabSize);
  });
  return {
    start: lineStart(lines, top),
    end: lineStart(lines, top + edited.length) - 1,
    replacement: edited.map(({ line }) => line).join('\n'),
    block: { top, spans: edited.map(({ caret }) => [caret, caret]) },
  };
}
