import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockBetween, blockText, editBlock } from './block.js';
import { offsetAt, textPositionAt } from './columns.js';

const TAB = 4;
const WIDTHS = { a: 1, ' ': 1, 'e\u0301': 1, 日: 2, '👩‍🔧': 2, '🇪🇸': 2 };
const between = (line, column, toLine, toColumn) => blockBetween({ line, column }, { line: toLine, column: toColumn });

function apply(text, block, ...edits) {
  for (const edit of edits) {
    const change = editBlock(text, block, edit, TAB);
    [text, block] = [text.slice(0, change.start) + change.replacement + text.slice(change.end), change.block];
  }
  return text;
}

/** The naive way: a character lies before a column if its middle does. */
function split(characters, from, to) {
  const parts = { before: '', inside: '', after: '', width: 0 };
  for (const character of characters) {
    const width = WIDTHS[character] ?? TAB - (parts.width % TAB);
    const middle = parts.width + width / 2;
    parts[middle < from ? 'before' : middle < to ? 'inside' : 'after'] += character;
    parts.width += width;
  }
  return parts;
}

const cases = fc
  .tuple(fc.array(fc.array(fc.constantFrom(...Object.keys(WIDTHS), '\t')), { minLength: 1 }), fc.nat(), fc.nat())
  .chain(([lines, a, b]) =>
    fc.tuple(fc.nat(14), fc.nat(14)).map(([from, to]) => {
      const block = between(a % lines.length, from, b % lines.length, to);
      const rows = lines.map((line, index) => block.spans[index - block.top] && split(line, ...block.spans[0]));
      const texts = lines.map((line) => line.join(''));
      const expected = (change) => rows.map((row, index) => (row ? change(row) : texts[index])).join('\n');
      return { text: texts.join('\n'), block, rows: rows.filter(Boolean), left: block.spans[0][0], expected };
    }),
  );

test('copying, cutting and typing agree with a character-by-character version', () => {
  fc.assert(
    fc.property(cases, ({ text, block, rows, left, expected }) => {
      const copied = blockText(text, block, TAB).split('\n').slice(0, rows.length);
      expect(copied).toEqual(rows.map(({ inside }) => inside));
      expect(apply(text, block, { insert: '' })).toBe(expected(({ before, after }) => before + after));
      expect(apply(text, block, { insert: 'x' }, { insert: 'y' })).toBe(
        expected(({ before, after, width }) => `${before}${' '.repeat(Math.max(left - width, 0))}xy${after}`),
      );
    }),
    { numRuns: 500 },
  );
});

test('Backspace takes back exactly the character that was typed', () => {
  fc.assert(
    fc.property(cases, fc.constantFrom(...Object.keys(WIDTHS), '\t'), ({ text, block }, typed) => {
      const edits = [{ insert: 'x' }, { insert: typed }, { erase: 'backward' }];
      expect(apply(text, block, ...edits)).toBe(apply(text, block, edits[0]));
    }),
  );
});

test('erasing neither pads nor joins lines', () => {
  expect(apply('abcd\na\nabc', between(0, 3, 2, 3), { erase: 'backward' })).toBe('abd\na\nab');
  expect(apply('abcd\na\nabc', between(0, 3, 2, 3), { erase: 'forward' })).toBe('abc\na\nabc');
  expect(apply('ab\ncd', between(0, 0, 1, 0), { erase: 'backward' })).toBe('ab\ncd');
});

test.each([
  ['X', 'aXc\ndXf\ngh'],
  ['1\r\n2\r\n', 'a1c\nd2f\ngh'],
  ['1\n2\n3\n4', 'a1c\nd2f\ng3h\n 4'],
])('pastes %j', (insert, result) => {
  expect(apply('abc\ndef\ngh', between(0, 1, 1, 2), { insert })).toBe(result);
});

test('places and offsets convert both ways', () => {
  expect(textPositionAt('a\n\t日b', 4, TAB)).toEqual({ line: 1, column: 6 });
  expect(offsetAt('a\n\t日b', { line: 1, column: 6 }, TAB)).toBe(4);
  expect(offsetAt('a\nb', { line: 0, column: 9 }, TAB)).toBe(1);
});

test('a block whose last line is empty pastes back as it was', () => {
  const text = 'abcd\na';
  const block = between(0, 2, 1, 4);
  expect(apply(text, block, { insert: blockText(text, block, TAB) })).toBe(text);
});
