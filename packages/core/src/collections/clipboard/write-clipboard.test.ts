import { expect, test } from 'vitest';
import { writeClipboard } from './write-clipboard.js';

test('quotes only the cells that would otherwise be misread', () => {
  expect(
    writeClipboard([
      ['a\nb', 'say "hi"'],
      ['"x', 'c\td'],
    ]).text,
  ).toBe('"a\nb"\tsay "hi"\n"""x"\t"c\td"');
});

test('writes markup as text and a line break inside its cell', () => {
  expect(writeClipboard([['<img src=x>\nb']]).html).toContain('<td>&lt;img src=x&gt;<br>b</td>');
});

test('marks formulas and ids as text, and leaves numbers alone', () => {
  const cells = writeClipboard([['=1+1', '007', '-20', '1,234.5']]).html.match(/<td.*?>/g)!;
  expect(cells.map((cell) => cell.includes('class="text"'))).toEqual([true, true, false, false]);
});

test('writes a merge as one cell with spans', () => {
  const { html } = writeClipboard(
    [
      ['a', '', 'b'],
      ['', '', 'c'],
    ],
    [{ row: 0, column: 0, rowCount: 2, columnCount: 2 }],
  );
  expect(html).toContain('<tr><td rowspan="2" colspan="2">a</td><td>b</td></tr><tr><td>c</td></tr>');
});

test('states numbers, dates and booleans with a format, without which LibreOffice reads the text by its own locale', () => {
  const { html } = writeClipboard([['1.500', '15 %', '04.03.2025', 'Ja']], [], [[1500, 0.15, '2025-03-04', true]]);
  expect(html.match(/sdval=".*?" sdnum=".*?"/g)).toEqual([
    'sdval="1500" sdnum="1033;"',
    'sdval="0.15" sdnum="1033;1033;0.00%"',
    'sdval="45720" sdnum="1033;1033;YYYY-MM-DD"',
    'sdval="1" sdnum="1033;1033;BOOLEAN"',
  ]);
});
