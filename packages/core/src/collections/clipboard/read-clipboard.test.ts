import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellTypes, createSheet, sheetLimits } from 'rolltop/core';
import { readClipboard } from './read-clipboard.js';
import { writeClipboard } from './write-clipboard.js';

const read = (content) => readClipboard(content, sheetLimits).map((row) => row.map(({ text }) => text));
const awkward = fc.string({ unit: fc.constantFrom(...'a1 0"\t\n\r<>&;=\'\u00a0\0é😀') });
const gridOf = (cell) => fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1, maxLength: 3 });

test.each([
  ['"a\nb"\tc', [['a\nb', 'c']]],
  ['1\r\n2\r\n', [['1'], ['2']]],
  ['1\n\n', [['1'], ['']]],
  [
    '"A0\tB0\nA1\tB1',
    [
      ['"A0', 'B0'],
      ['A1', 'B1'],
    ],
  ],
  ['"quoted"', [['"quoted"']]],
  ['a\t', [['a', '']]],
])('reads the plain text %j', (text, rows) => expect(read({ text })).toEqual(rows));

test.each([
  [
    '<table><tr><td rowspan=2 colspan="2">a<td>b<tr><td>c</table>',
    [
      ['a', '', 'b'],
      ['', '', 'c'],
    ],
  ],
  [
    '<table><tr><td>a<td rowspan=2>b<tr><td>c</table>',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  ["<td title='>'>\n <p>one<br>\n two</p> <p>caf&eacute;&#33;</p></td><td>&nbsp;</td>", [['one\ntwo\ncafé!', '']]],
  ["<table><td>a<span style='mso-spacerun:yes'>\u00a0 </span>b</table>", [['a  b']]],
  ['<table><td><img src=x onerror=alert(1)>a<script>"<td>"</script><!-- <td> --></table>', [['a']]],
  ['<style>td {}</style><span>alone</span>', [['alone']]],
])('reads the markup %j', (html, rows) => expect(read({ html })).toEqual(rows));

test('takes the layout from a table, and the spaces that it lost from the plain text', () => {
  expect(read({ html: '<table><td>a  b<td>c</table>', text: 'a  b\tc' })).toEqual([['a  b', 'c']]);
});

test('plain text alone carries any texts there and back', () => {
  fc.assert(
    fc.property(gridOf(awkward), (rows) => void expect(read({ text: writeClipboard(rows).text })).toEqual(rows)),
  );
});

test('a copy pasted back gives the same values', () => {
  const value = fc.oneof(
    awkward.filter(Boolean),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    fc.boolean(),
    fc.constant(null),
  );
  const property = fc.property(gridOf(value), (values) => {
    const block = { row: 0, column: 0, rowCount: values.length, columnCount: 2 };
    const target = createSheet({ locale: 'de-DE' });
    target.paste([block], createSheet({ values }).copy([block]).content);
    expect(values.map((_, row) => [target.getValue(row, 0), target.getValue(row, 1)])).toEqual(values);
  });
  fc.assert(property, { numRuns: 300 });
});

test('a copied number keeps the digits that its format hides', () => {
  const sheet = createSheet({
    columns: [{ type: cellTypes.number({ format: { maximumFractionDigits: 1 } }) }],
    values: [[1.2345]],
  });
  const at = (row) => [{ row, column: 0, rowCount: 1, columnCount: 1 }];
  sheet.paste(at(1), sheet.copy(at(0)).content);
  expect(sheet.getValue(1, 0)).toBe(1.2345);
});

test.each([
  ['<td sdval="1234.5678" sdnum="1031;0;#.##0,00">1.234,57', 1234.5678],
  ['<td sdval="1500" sdnum="1031;0;#.##0">1.500', 1500],
  ['<td x:num="-0.125">-0.13', -0.125],
  [`<td data-sheets-value='{"1":3,"3":2.4}'>2`, 2.4],
  ['<td sdval="123" sdnum="1033;0;00000">00123', '00123'],
  ['<td sdval="45720" sdnum="1031;0;TT.MM.JJJJ">04.03.2025', '2025-03-04'],
  ['<td x:num="45720">4-Mar-25', '2025-03-04'],
  ['<td x:num="45720.5">3/4/2025 12:00', '3/4/2025 12:00'],
  ['<td x:num="44258">3/4/2025', '3/4/2025'],
  ['<td sdval="0" sdnum="1033;1031;LOGISCH">FALSCH', false],
  ['<td sdnum="1033;0;@">42', '42'],
  ['<td sdval="0.15" sdnum="1033;0;0%">15%', 0.15],
  ['<td sdval="0.5" sdnum="1033;0;HH:MM">12:00', '12:00'],
  ['<td sdval="45720">Mar-25', 'Mar-25'],
  ['<td sdval="45720">Tuesday', 'Tuesday'],
  ['<td x:num="5551234567">(555) 123-4567', '(555) 123-4567'],
  ['<td sdval="45720" sdnum="1033;0;MM/DD/YY">###', '2025-03-04'],
  [`<td data-sheets-value='{"1":4,"4":1}'>TRUE`, true],
])('takes the value that another program states, where the cell shows that value: %s', (html, value) => {
  const sheet = createSheet();
  sheet.paste([{ row: 0, column: 0, rowCount: 1, columnCount: 1 }], { html });
  expect(sheet.getValue(0, 0)).toBe(value);
});

const FIRST = [{ row: 0, column: 0, rowCount: 1, columnCount: 1 }];

test.each([
  ['<td sdval="0.1256">12.6%', 0.1256],
  ['<td sdval="1234.567">$1,234.57', 1234.567],
  ['<td sdval="1234.567">1.234,57&nbsp;€', 1234.567],
  ['<td x:num="-80.004">(80.00)', -80.004],
  ['<td x:num="0"> $ -   ', 0],
  ['<td sdval="123456789">1.23E+08', 123456789],
  ['<td sdval="1234567">1.2M', 1234567],
  ['<td sdval="1.52">1 1/2', 1.52],
  ['<td sdval="12.34">12.3 kg', 12.34],
  ['<td sdval="12.34">١٢٫٣', 12.34],
  ['<td sdval="2500.5">###', 2500.5],
  [`<td data-sheets-value='{"1":3,"3":0}'>0%`, 0],
])('%s is pasted as its stated value, whatever the column’s format', (html, value) => {
  const formats = [undefined, { style: 'percent' }, { style: 'currency', currency: 'GBP' }];
  for (const type of [undefined, ...formats.map((format) => cellTypes.number({ format }))]) {
    const sheet = createSheet({ columns: [{ type }] });
    sheet.paste(FIRST, { html });
    expect(sheet.getValue(0, 0)).toBe(value);
  }
});

test.each([undefined, cellTypes.text()])(
  'with no number format, a rounded amount shows its unit and every digit (%#)',
  (type) => {
    const sheet = createSheet({ columns: [{ type }, { type }] });
    sheet.paste(FIRST, { html: '<td sdval="0.1256">12.6%<td sdval="-1234.567">($1,234.57)' });
    expect([sheet.getText(0, 0), sheet.getText(0, 1)]).toEqual(['12.56%', '($1,234.567)']);
  },
);

test.each([
  [
    "<table><tr><td colspan=2>a</td></tr><![if x]><tr style='display:none'><td></td><td></td></tr><![endif]></table>",
    [['a', '']],
  ],
  [
    '<table><tr><td rowspan=2>a<td>b<tr hidden><td>x<tr><td>c<td>d</table>',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['<td sdval="5"><a class="comment-indicator"></a>\n<comment>check<br>twice</comment>\n5</td>', [['5']]],
  [
    '<td>5<a class=msocomanch href="#_msocom_1">[1]</a></td></table><div style="mso-element:comment-list">check</div>',
    [['5']],
  ],
  [
    '<td><span style="color:red; display: none"><span>000</span>12</span>12<td style="display:none">x<td>b',
    [['12', 'b']],
  ],
  [
    '<style>.key, i.x {display:none} @media print { b {display:none} }</style><td><u class="a key">0</u><b>1</b><i class=x>2</i>',
    [['1']],
  ],
  [
    '<table><tbody hidden><tr><td>x<tbody><tr><td><input hidden>a<div hidden><table><td>x</table></div>b</table>',
    [['ab']],
  ],
  ['<td style="overflow:hidden;border:none" title="display:none">a<span hidden>x<td>b', [['a', 'b']]],
])('hidden markup is never content: %s', (html, rows) => expect(read({ html })).toEqual(rows));

test.each([
  ['<table><td>one<br>two</table>', 'one two\n', [['one\ntwo']]],
  ['<span>one<br>two</span>', 'one two', [['one\ntwo']]],
  ['<p>one</p><p>two</p>', 'one\ntwo', [['one'], ['two']]],
  ['<table><td>###<td>#####</table>', '2500\t#####', [['2500', '#####']]],
  ['<table><tr><td>a<tr><td>###</table>', 'title\na\n2500', [['a'], ['###']]],
])('takes from each flavour what the other has lost: %s', (html, text, rows) => {
  expect(read({ html, text })).toEqual(rows);
});

test('the text around a table is kept, a line to a row', () => {
  const html =
    '<h1>Fees</h1><p>2025</p><table><caption>Net</caption><tr><td rowspan=9>a<td>1</table><p>or</p><table><td>b<td>2</table>End<p>&nbsp;</p>';
  expect(read({ html })).toEqual([['Fees'], ['2025'], ['Net'], ['a', '1'], ['or'], ['b', '2'], ['End']]);
});

test('other programs get a choice as its label, and a sheet gets its value', () => {
  const type = cellTypes.list([{ value: 7, label: 'Low' }]);
  const sheet = createSheet({ columns: [{ type }], values: [[7]] });
  const { content } = sheet.copy([{ row: 0, column: 0, rowCount: 1, columnCount: 1 }]);
  expect(content.html).toContain('<td data-value="7">Low</td>');
  expect(readClipboard(content, sheetLimits)).toEqual([[{ text: 'Low', value: 7 }]]);
});

test('a whole column is copied to the end of its last merge', () => {
  const sheet = createSheet({ rowCount: 20_000, values: [['a'], ['b']] });
  sheet.merge({ row: 1, column: 0, rowCount: 3, columnCount: 1 });
  sheet.hideRows([1]);
  expect(read(sheet.copy([{ row: 0, column: 0, rowCount: 19_999, columnCount: 1 }]).content)).toEqual([
    ['a'],
    ['b'],
    [''],
  ]);
});

test.each([
  ['250<sup>1</sup>', '2501', '250¹'],
  ['$19<sup>99</sup>', '$1999', '$19⁹⁹'],
  ['10<sup>-3</sup>', '10-3', '10⁻³'],
  ['101<sub>2</sub>', '1012', '101₂'],
  ['250<span style="vertical-align: super"><span>1</span>2</span>', '25012', '250¹²'],
  ['<del>200</del> <ins>150</ins>', '200 150', '200; 150'],
  ['150<s>200</s>', '150200', '150; 200'],
  ['<span style="text-decoration: line-through">200</span>&nbsp;150', '200 150', '200; \u00a0150'],
])('the digits of %s do not run together, and are no number', (markup, text, expected) => {
  for (const html of [markup, `<table><tr><td>${markup}</td></tr></table>`]) {
    expect(read({ html, text })).toEqual([[expected]]);
    const types = [undefined, cellTypes.number({ format: { style: 'currency', currency: 'USD' } }), cellTypes.date()];
    const sheet = createSheet({ columns: types.map((type) => ({ type })) });
    const row = { row: 0, column: 0, rowCount: 1, columnCount: 3 };
    expect(sheet.paste([row], { html, text }).refused).toHaveLength(2);
    expect(sheet.summarize([row])).toEqual({ count: 1, sum: null, mean: null });
  }
});

test('a struck number by itself stays that number', () => {
  expect(read({ html: '<table><td><s>1,2<b>00</b></s>' })).toEqual([['1,200']]);
});

test('the named characters of HTML 4 are decoded', () => {
  expect(read({ html: '<table><td>&Scaron;&OElig;&Omega;&sigmaf;&le;&permil;' })).toEqual([['ŠŒΩς≤‰']]);
});

test.each([
  ['12,3456', '12,35', 12.3456],
  ['-80,5', '-81', -80.5],
])('the stated value %s has a decimal comma', (stated, text, value) => {
  const html = `<table><td sdval="${stated}" sdnum="1031;0;0,00">${text}`;
  expect(readClipboard({ html }, sheetLimits)).toEqual([[{ text, value }]]);
});
