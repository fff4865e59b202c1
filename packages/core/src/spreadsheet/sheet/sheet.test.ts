import { describe, expect, test, vi } from 'vitest';
import { cellTypes, computed, createSheet, effect, sheetLimits } from 'rolltop/core';

const range = (row, column, rowCount = 1, columnCount = 1) => ({ row, column, rowCount, columnCount });
const columnOf = (sheet, column, count) => Array.from({ length: count }, (_, row) => sheet.getValue(row, column));
const shown = (sheet, count) => Array.from({ length: count }, (_, row) => sheet.getValue(sheet.toModelRow(row), 0));
const down = (...values) => values.map((value) => [value]);

describe('values', () => {
  test('a sheet is 100 by 15, and reaches the last cell of the largest', () => {
    expect(createSheet()).toMatchObject({ rowCount: 100, columnCount: 15 });
    const sheet = createSheet({ rowCount: 1_048_576, columnCount: 16_384 });
    sheet.setValue(1_048_575, 16_383, 'end');
    expect(sheet.getColumnHeader(16_383)).toBe('XFD');
    expect(sheet.summarize([range(0, 0, 1_048_576, 16_384)]).count).toBe(1);
    expect(sheet.insertRows(0).reason).toMatch(/cannot grow/);
    expect(() => createSheet({ rowCount: 1_048_577 })).toThrow(/rowCount is 1048577/);
    expect(() => sheet.getValue(-1, 0)).toThrow(/no row -1/);
  });

  test.each([
    [cellTypes.number(), 'en-US', '475,962', 475962, '475,962'],
    [cellTypes.number(), 'de-DE', '475,962', 475.962, '475,962'],
    [cellTypes.number({ format: { style: 'percent' } }), 'en-US', 0.25, 0.25, '25%'],
    [cellTypes.date(), 'en-GB', '24/4/2024', '2024-04-24', '24/04/2024'],
    [cellTypes.date({ format: { dateStyle: 'medium' } }), 'en-US', '2024-04-24', '2024-04-24', 'Apr 24, 2024'],
    [cellTypes.boolean(), 'es', 'sí', true, 'Sí'],
    [cellTypes.text(), 'en-US', 12, '12', '12'],
    [cellTypes.list([{ value: 1, label: 'Low' }]), 'en-US', 'low', 1, 'Low'],
  ])('converts what fits (%#)', (type, locale, given, value, text) => {
    const sheet = createSheet({ locale, columns: [{ type }] });
    expect(sheet.setValue(0, 0, given).ok).toBe(true);
    expect([sheet.getValue(0, 0), sheet.getText(0, 0)]).toEqual([value, text]);
  });

  test.each([
    [cellTypes.number(), 'abc', /^A1 must be a number/],
    [cellTypes.integer(), 1.5, /whole number/],
    [cellTypes.date(), '2023-02-30', /real date/],
    [cellTypes.list(['a']), 'b', /one of the choices/],
    [cellTypes.number({ rules: 'between:0,10' }), 11, /^A1 .*10/],
    [undefined, NaN, /finite number/],
  ])('refuses what does not, with the reason (%#)', (type, given, reason) => {
    const sheet = createSheet({ columns: [{ type }] });
    expect(sheet.setValue(0, 0, given).reason).toMatch(reason);
    expect([sheet.getValue(0, 0), sheet.canUndo]).toEqual([null, false]);
  });

  test('an untyped cell reads a number only where that loses nothing', () => {
    const sheet = createSheet();
    const kept = [
      '000123',
      '123456789012345678',
      '+34',
      '1e5',
      ' 7',
      '-0',
      '1,5',
      '555 123 456',
      '120\n250',
      '5\t100.50',
      '0.1234567890123456789',
    ];
    for (const [text, value] of [...kept.map((each) => [each, each]), ['-20', -20], ['12.50', 12.5], ['1,234', 1234]]) {
      sheet.setInput(0, 0, text);
      expect([sheet.getValue(0, 0), sheet.getText(0, 0), sheet.getInput(0, 0)]).toEqual([value, text, text]);
    }
  });

  test('the input has the digits that the format hides', () => {
    const type = cellTypes.number({ format: { style: 'currency', currency: 'USD' } });
    const sheet = createSheet({ columns: [{ type }], values: [[1234.567]] });
    expect([sheet.getText(0, 0), sheet.getInput(0, 0)]).toEqual(['$1,234.57', '1234.567']);
  });

  test('a new type converts the values that fit and keeps the others', () => {
    const sheet = createSheet({ values: down('12', 'n/a') });
    sheet.setColumn(0, { type: cellTypes.number() });
    expect([...columnOf(sheet, 0, 2), sheet.getText(1, 0)]).toEqual([12, 'n/a', 'n/a']);
  });

  test('locks refuse, unless forced', () => {
    const sheet = createSheet({ values: [[1, 2]], columns: [{ readOnly: true }] });
    for (const result of [sheet.setValue(0, 0, 5), sheet.deleteRows([0]), sheet.clear([range(0, 0)])]) {
      expect(result.reason).toBe('A1 is read-only.');
    }
    sheet.setLocked(true);
    for (const result of [sheet.setValue(0, 1, 5), sheet.insertRows(0), sheet.merge(range(3, 3, 2))]) {
      expect(result.reason).toBe('The sheet is locked.');
    }
    sheet.setValue(0, 0, 9, { force: true });
    expect([sheet.getValue(0, 0), sheet.undo()]).toEqual([9, false]);
  });
});

describe('history', () => {
  test('events carry old and new values, and signals follow', () => {
    const sheet = createSheet({ values: [['a']] });
    const listener = vi.fn();
    const value = computed(() => sheet.getValue(0, 0));
    expect(value.value).toBe('a');
    sheet.subscribe(({ reason, cells }) => listener(reason, ...cells));
    sheet.setValue(0, 0, 'b');
    expect(value.value).toBe('b');
    sheet.deleteRows([0]);
    sheet.undo();
    expect(listener.mock.calls).toEqual([
      ['edit', { row: 0, column: 0, oldValue: 'a', newValue: 'b' }],
      ['delete', { row: 0, column: 0, oldValue: 'b', newValue: null }],
      ['undo', { row: 0, column: 0, oldValue: null, newValue: 'b' }],
    ]);
  });

  test('filter, edit, clear the filter, undo: the filter is back, and then the edited cell', () => {
    const sheet = createSheet({ values: down('a', 'b', 'c') });
    sheet.setFilter(0, ['c']);
    sheet.paste([range(0, 0)], { text: 'z' });
    expect(shown(sheet, 1)).toEqual(['z']);
    sheet.setFilter(0, null);
    sheet.undo();
    expect([shown(sheet, 1), sheet.getFilter(0)]).toEqual([['z'], ['c']]);
    sheet.undo();
    expect(columnOf(sheet, 0, 3)).toEqual(['a', 'b', 'c']);
  });

  test('setting and clearing a filter are each one step', () => {
    const sheet = createSheet({ values: down('a', 'b', 'c') });
    sheet.setFilter(0, ['c']);
    sheet.setFilter(0, ['c']);
    sheet.setValue(2, 0, 'z');
    sheet.setFilter(0, null);
    const seen = [];
    while (sheet.undo()) seen.push(shown(sheet, 3));
    expect(seen).toEqual([
      ['z', null, null],
      ['c', null, null],
      ['a', 'b', 'c'],
    ]);
    while (sheet.canRedo) sheet.redo();
    expect([shown(sheet, 3), sheet.getFilter(0)]).toEqual([['a', 'b', 'z'], null]);
  });

  test('undo brings back the filters that went with their row of buttons', () => {
    const sheet = createSheet({ values: down('Name', 'a', 'b') });
    sheet.setFilterRow(0);
    sheet.setFilter(0, ['b']);
    sheet.setFilterRow(null);
    sheet.undo();
    expect([sheet.filterRow, shown(sheet, 2)]).toEqual([0, ['Name', 'b']]);
  });

  test.each([
    ['a listener', (sheet, derive) => sheet.subscribe(derive)],
    ['an effect', (_, derive) => effect(derive)],
  ])('values that %s derives join the step that caused them', (_, follow) => {
    const sheet = createSheet({ values: down(1, 2, 4) });
    follow(sheet, () => {
      sheet.setValue(1, 0, sheet.getValue(0, 0) * 2);
      sheet.setValue(2, 0, sheet.getValue(1, 0) * 2);
    });
    sheet.setValue(0, 0, 5);
    sheet.setValue(0, 0, 7);
    sheet.undo();
    expect(columnOf(sheet, 0, 3)).toEqual([5, 10, 20]);
    sheet.undo();
    expect([columnOf(sheet, 0, 3), sheet.canUndo]).toEqual([[1, 2, 4], false]);
    sheet.redo();
    expect([columnOf(sheet, 0, 3), sheet.canRedo]).toEqual([[5, 10, 20], true]);
  });

  test('each event lists its own cells, and an undo lists the derived ones too', () => {
    const sheet = createSheet();
    const events = [];
    sheet.subscribe((change) => events.push(change));
    sheet.subscribe(({ reason, cells }) => reason === 'edit' && cells[0].row === 0 && sheet.setValue(1, 0, 'derived'));
    sheet.setValue(0, 0, 'typed');
    sheet.undo();
    expect(events.map(({ cells }) => cells.map(({ row }) => row))).toEqual([[0], [1], [0, 1]]);
  });

  test('a listener that also writes after an undo blocks neither undo nor redo', () => {
    const sheet = createSheet();
    let stamp = 0;
    sheet.subscribe(({ cells }) => cells.some(({ column }) => column === 0) && sheet.setValue(0, 1, ++stamp));
    for (const value of ['a', 'b']) sheet.setValue(0, 0, value);
    const seen = ['undo', 'undo', 'redo', 'redo'].map((way) => sheet[way]() && sheet.getValue(0, 0));
    expect([seen, sheet.getValue(0, 1), sheet.canRedo]).toEqual([['a', null, 'a', 'b'], 6, false]);
  });

  test('a transaction that throws leaves nothing behind', () => {
    const sheet = createSheet();
    expect(() =>
      sheet.transact(() => [sheet.setValue(0, 0, 1), sheet.insertRows(0), sheet.getValue(500, 0)]),
    ).toThrow();
    expect([sheet.getValue(0, 0), sheet.rowCount, sheet.canUndo]).toEqual([null, 100, false]);
  });
});

describe('arrangement', () => {
  test('a sort leaves the filter row and frozen rows in place, and moves no data', () => {
    const sheet = createSheet({ values: down('Name', 'm', 'z', null, 'a') });
    sheet.setFilterRow(0);
    sheet.freezeRows([1]);
    sheet.sort(0);
    expect(shown(sheet, 5)).toEqual(['Name', 'm', 'a', 'z', null]);
    expect([sheet.getValue(2, 0), sheet.toViewRow(2), sheet.sortedBy]).toEqual([
      'z',
      3,
      { column: 0, direction: 'asc' },
    ]);
    sheet.sortRows((a, b) => b - a);
    expect(shown(sheet, 5)).toEqual(['Name', 'm', 'a', null, 'z']);
  });

  test.each([
    ['en-US', ['-10', '-3', '0.045', '0.05']],
    ['en-US', ['($80.00)', '$9.50', '$1,200.00']],
    ['de-DE', ['9,5 %', '10 %', '1.000 %']],
    ['en-US', ['-5.5', 2, '$9.50', 40]],
  ])('in %s, %j sort by value', (locale, sorted) => {
    const sheet = createSheet({ locale, values: down(...sorted.toReversed()) });
    sheet.sort(0);
    expect(shown(sheet, sorted.length)).toEqual(sorted);
  });

  test('a second sort keeps the order of the first among equals', () => {
    const sheet = createSheet({
      values: [
        ['c', 1],
        ['b', 2],
        ['a', 1],
        ['d', 2],
      ],
    });
    sheet.sort(0);
    sheet.sort(1, 'desc');
    expect(shown(sheet, 4)).toEqual(['b', 'd', 'a', 'c']);
    sheet.sort(1);
    expect(shown(sheet, 4)).toEqual(['a', 'c', 'b', 'd']);
  });

  test('a merge is wholly frozen or not at all', () => {
    const sheet = createSheet();
    sheet.merge(range(2, 0, 2, 2));
    expect([[2], [2, 3], [7]].map((rows) => sheet.canFreeze({ rows }))).toEqual([false, true, true]);
    expect(sheet.freezeColumns([1]).reason).toMatch(/merged/);
    sheet.freezeRows([2, 3]);
    sheet.insertRows(3);
    expect(sheet.frozenRows).toEqual([2, 3, 4]);
    expect([sheet.merge(range(4, 5, 2)).ok, sheet.unfreezeRows([3]).ok]).toEqual([false, false]);
  });

  test('a folded group hides its rows, and follows an insertion', () => {
    const sheet = createSheet();
    sheet.groupRows(1, 3, { folded: true });
    sheet.insertRows(0);
    expect([sheet.rowGroups, sheet.toModelRow(2)]).toEqual([[{ start: 2, count: 3, folded: true }], 5]);
  });

  test('fill, paste, clear and copy pass over hidden rows', () => {
    const sheet = createSheet({ values: down(1, 'hidden', 3) });
    sheet.hideRows([1]);
    expect(sheet.copy([range(0, 0, 2)]).content.text).toBe('1\n3');
    sheet.fill(range(0, 0, 2), range(0, 0, 3));
    expect(columnOf(sheet, 0, 4)).toEqual([1, 'hidden', 3, 5]);
    sheet.paste([range(0, 0)], { text: 'x\ny' });
    expect(columnOf(sheet, 0, 3)).toEqual(['x', 'hidden', 'y']);
    sheet.clear([range(0, 0, 3)]);
    expect(columnOf(sheet, 0, 4)).toEqual([null, 'hidden', null, null]);
  });

  test.each([
    [[7], [7, 7]],
    [
      [0.1, 0.2],
      [0.3, 0.4],
    ],
    [['2024-02-28'], ['2024-02-29', '2024-03-01']],
    [
      ['2024-01-31', '2024-02-29'],
      ['2024-03-31', '2024-04-30'],
    ],
    [['INV-009'], ['INV-010', 'INV-011']],
    [
      ['a', 'b'],
      ['a', 'b'],
    ],
  ])('a fill goes on from %j', (seeds, next) => {
    const sheet = createSheet({ values: down(...seeds) });
    sheet.fill(range(0, 0, seeds.length), range(0, 0, seeds.length + 2));
    expect(columnOf(sheet, 0, seeds.length + 2)).toEqual([...seeds, ...next]);
  });

  test.each([
    ['en-US', ['12/31/2024'], ['1/1/2025', '1/2/2025']],
    ['en-US', ['01/15/25', '02/15/25'], ['03/15/25', '04/15/25']],
    ['de-DE', ['30.12.2024'], ['31.12.2024', '01.01.2025']],
    ['de-DE', ['2024/2/28'], ['2024/2/29', '2024/3/1']],
    ['en-US', ['31/12/2024'], ['31/12/2024', '31/12/2024']],
    ['en-US', ['Sat'], ['Sun', 'Mon']],
    ['en-US', ['OCT', 'JAN'], ['APR', 'JUL']],
    ['es', ['Noviembre'], ['Diciembre', 'Enero']],
    ['en-US', ['May', 'Ada'], ['May', 'Ada']],
  ])('in %s, a fill goes on from the typed %j', (locale, seeds, next) => {
    const sheet = createSheet({ locale, values: down(...seeds) });
    sheet.fill(range(0, 0, seeds.length), range(0, 0, seeds.length + 2));
    expect(columnOf(sheet, 0, seeds.length + 2)).toEqual([...seeds, ...next]);
  });

  test.each([
    [['10.50', '20.25', 1], 31.75],
    [['$1,200.00', '($200.00)', 'n/a'], 1000],
    [['10%', '15%'], 0.25],
    [[0.1, 0.2, -0.3], 0],
    [['$5', '€5'], null],
    [['$5', '5%'], null],
    [['007', '+34', '612 345 678', '2024-04-24', 5], 5],
  ])('the sum of %j is %s', (values, sum) => {
    expect(createSheet({ values: down(...values) }).summarize([range(0, 0, 9)]).sum).toBe(sum);
  });

  test('a summary adds up neither different currencies nor the keys of choices', () => {
    const money = (currency) => cellTypes.number({ format: { style: 'currency', currency } });
    const types = [money('USD'), money('EUR'), money('EUR'), cellTypes.list([{ value: 7, label: 'Low' }])];
    const sheet = createSheet({ columns: types.map((type) => ({ type })), values: [[1, 2, 3, 7]] });
    expect(sheet.summarize([range(0, 0, 1, 2)])).toEqual({ count: 2, sum: null, mean: null });
    expect(sheet.summarize([range(0, 1, 1, 3)])).toEqual({ count: 3, sum: 5, mean: 2.5 });
  });

  test('a summary counts each cell once', () => {
    const sheet = createSheet({ values: down(0.1, 0.2, 'x') });
    expect(sheet.summarize([range(0, 0, 2), range(1, 0, 5)])).toEqual({ count: 3, sum: 0.3, mean: 0.15 });
  });
});

describe('paste', () => {
  test('says which cells refused and why, and is one step with the rows that it adds', () => {
    const sheet = createSheet({ rowCount: 2, columns: [{ type: cellTypes.number() }], values: down(1, 2) });
    const result = sheet.paste([range(0, 0)], { text: '5\nabc\n7' });
    expect(result).toMatchObject({
      ok: false,
      reason: expect.stringMatching(/^A2 must be a number/),
      refused: [{ row: 1 }],
    });
    expect(columnOf(sheet, 0, 3)).toEqual([5, 2, 7]);
    sheet.undo();
    expect([sheet.rowCount, sheet.getValue(0, 0), sheet.canUndo]).toEqual([2, 1, false]);
  });

  test('changes nothing where it does not fit or is past the limit', () => {
    const sheet = createSheet({ rowCount: 1, canGrow: false });
    expect(sheet.paste([range(0, 0)], { text: '1\n2' }).reason).toMatch(/cannot grow/);
    expect(sheet.paste([range(0, 0)], { text: '\t'.repeat(sheetLimits.pasteCells) }).reason).toMatch(/5,000,000 cells/);
    expect(sheet.paste([range(0, 0)], { html: '<table><td colspan=999999999>x' }).reason).toMatch(/5,000,000 cells/);
    expect(sheet.canUndo).toBe(false);
  });

  test.each([
    [[[1, 2]], [1, null, null]],
    [
      [[1, 2], [], [null, 4]],
      [1, null, null],
    ],
  ])('a whole column of a long sheet replaces the one that it is pasted on (%#)', (values, pasted) => {
    const sheet = createSheet({ rowCount: 20_000, values });
    sheet.paste([range(0, 1, 20_000)], sheet.copy([range(0, 0, 20_000)]).content);
    expect(columnOf(sheet, 1, 3)).toEqual(pasted);
  });

  test('one value fills the ranges, and a block repeats where it fits evenly', () => {
    const sheet = createSheet();
    sheet.paste([range(0, 0, 2), range(3, 0)], { text: 'x\r\n' });
    sheet.paste([range(0, 1, 4)], { text: '1\n2' });
    expect([columnOf(sheet, 0, 4), columnOf(sheet, 1, 4)]).toEqual([
      ['x', 'x', null, 'x'],
      [1, 2, 1, 2],
    ]);
  });
});

test('deleting the row with the filter buttons clears the filters, in one undo step', () => {
  const sheet = createSheet({ values: [['Port'], ['Bergen'], ['Bilbao']] });
  sheet.setFilterRow(0);
  sheet.setFilter(0, ['Bergen']);
  const filtered = sheet.toJSON();
  sheet.deleteRows([0]);
  expect(sheet.getFilter(0)).toBeNull();
  sheet.undo();
  expect(sheet.toJSON()).toEqual(filtered);
});

test('entering the same spelling of a number again is no change', () => {
  const sheet = createSheet();
  sheet.setInput(0, 0, '12.50');
  sheet.setInput(0, 0, '12.50');
  sheet.undo();
  expect(sheet.getValue(0, 0)).toBeNull();
});

test('a formatted date is in the calendar that its editor uses', () => {
  const sheet = createSheet({
    locale: 'th-TH',
    columns: [{ type: cellTypes.date({ format: { dateStyle: 'medium' } }) }],
  });
  sheet.setValue(0, 0, '2024-04-24');
  expect(sheet.getText(0, 0)).toContain('2024');
});

test.each(['deleteRows', 'deleteColumns', 'hideRows', 'showColumns', 'freezeRows', 'unfreezeColumns'])(
  '%s throws for an index that is not in a list',
  (command) => expect(() => createSheet()[command](1, 1)).toThrow(`Rolltop: ${command} takes a list`),
);

test('a filter and a range that are not in a list throw', () => {
  expect(() => createSheet().setFilter(0, 'Oslo')).toThrow('Rolltop: setFilter takes a list');
  expect(() => createSheet().clear(range(0, 0))).toThrow('Rolltop: ranges must be a list');
});

test.each([
  [
    { style: 'currency', currency: 'EUR' },
    '$5.00 was pasted into A1 as €5.00. Numbers are not converted between units.',
  ],
  [{ style: 'percent' }, '$5.00 was pasted into A1 as 500%. Numbers are not converted between units.'],
  [{ style: 'currency', currency: 'USD' }, undefined],
  [{}, undefined],
])('dollars pasted into the format %j keep their value, with a notice if the unit differs', (format, notice) => {
  const row = '<tr><td sdval="5">$5.00';
  for (const html of [row, row + row]) {
    const sheet = createSheet({ columns: [{ type: cellTypes.number({ format }) }] });
    expect(sheet.paste([range(0, 0)], { html }).notice).toBe(notice);
    expect(sheet.getValue(0, 0)).toBe(5);
  }
});
