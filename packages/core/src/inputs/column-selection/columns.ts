/** A position between two characters of a line. */
export interface CharacterBoundary {
  readonly offset: number;
  readonly column: number;
}

/** A position in a text as it shows. Its column may lie beyond the end of its line. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** Emoji and East Asian characters, which fill two cells of a fixed-width font. */
const WIDE =
  /\p{Emoji_Presentation}|\uFE0F|[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]/u;

let segmenter: Intl.Segmenter | undefined;

function charactersOf(line: string): Iterable<string> {
  if (/^[ -~\t]*$/.test(line)) return line;
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(line), ({ segment }) => segment);
}

/** Lists the boundaries between the graphemes of `line`, including its start and its end. */
export function boundariesOf(line: string, tabSize: number): CharacterBoundary[] {
  const boundaries = [{ offset: 0, column: 0 }];
  let offset = 0;
  let column = 0;
  for (const character of charactersOf(line)) {
    offset += character.length;
    if (character === '\t') column += tabSize - (column % tabSize);
    else column += WIDE.test(character) ? 2 : 1;
    boundaries.push({ offset, column });
  }
  return boundaries;
}

/** Returns the index of the boundary nearest to `column`. In a tie, the earlier boundary wins. */
export function nearestBoundary(boundaries: readonly CharacterBoundary[], column: number): number {
  const after = boundaries.findIndex((boundary) => boundary.column >= column);
  if (after <= 0) return after === 0 ? 0 : boundaries.length - 1;
  return boundaries[after]!.column - column < column - boundaries[after - 1]!.column ? after : after - 1;
}

export function widthOf(line: string, tabSize: number): number {
  return boundariesOf(line, tabSize).at(-1)!.column;
}

/** Returns the part of `line` before `column`, padded with spaces if the line is shorter. */
export function textBefore(line: string, column: number, tabSize: number): string {
  const boundaries = boundariesOf(line, tabSize);
  const { offset } = boundaries[nearestBoundary(boundaries, column)]!;
  return line.slice(0, offset) + ' '.repeat(Math.max(column - boundaries.at(-1)!.column, 0));
}

export function textPositionAt(text: string, offset: number, tabSize: number): TextPosition {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, column: widthOf(lines.at(-1)!, tabSize) };
}

export function lineStart(lines: readonly string[], line: number): number {
  return lines.slice(0, line).reduce((offset, { length }) => offset + length + 1, 0);
}

export function offsetAt(text: string, { line, column }: TextPosition, tabSize: number): number {
  const lines = text.split('\n');
  const own = lines[line] ?? '';
  return lineStart(lines, line) + Math.min(textBefore(own, column, tabSize).length, own.length);
}
