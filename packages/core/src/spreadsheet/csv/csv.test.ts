import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellTypes, createSheet, exportCsv, importCsv, sheetLimits } from 'rolltop/core';
import released from './fixtures/version-1.json';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const rowsOf = (sheet) =>
  upTo(sheet.rowCount).map((row) => upTo(sheet.columnCount).map((column) => sheet.getValue(row, column)));

async function open(file, options = {}) {
  const { sheet, notes } = await importCsv(typeof file === 'string' ? Buffer.from(file) : file, {
    inferTypes: true,
    ...options,
  });
  const columns = upTo(sheet.columnCount);
  return {
    headers: columns.map((column) => sheet.getColumnHeader(column)),
    kinds: columns.map((column) => sheet.getColumn(column).type?.kind),
    rows: rowsOf(sheet),
    codes: notes.map(({ code }) => code),
    notes,
  };
}

const PLAIN = 'Port,Fee,Due\nMálaga,1234.5,2025-03-14\nCádiz,80,2025-12-01\n';

describe('import', () => {
  test.each([
    ['UTF-8 with a mark', `\ufeff${PLAIN}`, []],
    ['UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le'), []],
    ['UTF-16 with no mark', Buffer.from(PLAIN, 'utf16le').swap16(), ['encoding']],
    ['Windows-1252', Buffer.from(PLAIN, 'latin1'), ['encoding']],
    ['a Blob', new Blob([PLAIN]), []],
    ['tabs', PLAIN.replaceAll(',', '\t'), ['delimiter']],
    ['a sep line', `sep=|\n${PLAIN.replaceAll(',', '|')}`, []],
    ['mixed line ends', PLAIN.replace('\n', '\r').replace('\n', '\r\n').trimEnd(), []],
    ['a title and blank rows', `Harbour fees,,\n\n${PLAIN.replace('\nC', '\n,,\nC')}\n`, ['title', 'blankRows']],
    ['spaces', PLAIN.replaceAll(',', ', ').replace(' 80', ' "80"'), ['spaces']],
    [
      'German habits',
      'Port;Fee;Due\nMálaga;1.234,5;14.03.2025\nCádiz;80;1.12.2025',
      ['delimiter', 'decimal', 'dateOrder'],
    ],
    ['American habits', 'Port,Fee,Due\nMálaga,"1,234.50","Mar 14, 2025"\nCádiz,80,1-Dec-2025', []],
  ])('reads %s', async (_, file, codes) => {
    const rows = [
      ['Málaga', 1234.5, '2025-03-14'],
      ['Cádiz', 80, '2025-12-01'],
    ];
    expect(await open(file)).toMatchObject({
      headers: ['Port', 'Fee', 'Due'],
      kinds: ['text', 'number', 'date'],
      rows,
      codes,
    });
  });

  test('reads the euro of Windows-1252', async () => {
    expect((await open(Uint8Array.of(0x61, 10, 0x80))).rows).toEqual([['€']]);
  });

  test.each(['', '\ufeff'])(
    'reads the stray bytes of a UTF-8 file as Windows-1252, and says where (%#)',
    async (mark) => {
      const file = Buffer.concat([Buffer.from(`${mark}Port\nMálaga 🚢\n`), Buffer.from('Cádiz\n\x80', 'latin1')]);
      expect(await open(file)).toMatchObject({
        headers: ['Port'],
        rows: [['Málaga 🚢'], ['Cádiz'], ['€']],
        notes: [{ code: 'strayBytes', line: 3, option: 'encoding' }],
      });
      await expect(open(file, { encoding: 'utf-8' })).rejects.toMatchObject({ code: 'badEncoding', line: 3 });
    },
  );

  test('reads amounts and percentages by the type that is given', async () => {
    const file = 'fee,share\n"$1,200.50",15%\n-$3.00,2.5%';
    const types = {
      fee: cellTypes.number({ format: { style: 'currency', currency: 'USD' } }),
      share: cellTypes.number({ format: { style: 'percent' } }),
    };
    expect(await open(file, { types })).toMatchObject({
      rows: [
        [1200.5, 0.15],
        [-3, 0.025],
      ],
      codes: [],
    });
  });

  test('reads a code that is written as a formula for Excel as its text', async () => {
    expect((await open('zip,n\n="00123",=1+1\n"=""90210""",x')).rows).toEqual([
      ['00123', '=1+1'],
      ['90210', 'x'],
    ]);
  });

  test('reads the negatives of accountants', async () => {
    expect((await open('sum\n(80.25)\n12-\n3')).rows).toEqual([[-80.25], [-12], [3]]);
  });

  test('reads a plus before an amount and a bare exponent, and leaves phone numbers and codes alone', async () => {
    expect((await open('sum;phone;n;code\n+2.100,50;+34600;1,5E10;1E5\n-3;+49301;2;2E3')).rows).toEqual([
      [2100.5, '+34600', 1.5e10, '1E5'],
      [-3, '+49301', 2, '2E3'],
    ]);
  });

  test.each([
    ['Name,Qty,,\nAda,1,x,y\nBob,2,z,w', ['Name', 'Qty', 'C', 'D']],
    ['Stock\nName,Qty\nAda,1,x,y\nBob,2,z,w', ['Name', 'Qty', 'C', 'D']],
    ['Name,\nAda,1\nBob,2', ['Name', 'B']],
    ['Prepared by,Ada\nRegion,2023,2024,2025\nNorth,1,2,3\nSouth,4,5,6', ['Region', '2023', '2024', '2025']],
  ])('tells a header with unnamed columns from a title in %j', async (file, headers) => {
    expect(await open(file)).toMatchObject({ headers, rows: { length: 2 } });
  });

  test('keeps every value of ragged rows', async () => {
    expect(await open('a,b\n1\n2,3,4\n5,6')).toMatchObject({
      rows: [
        [1, null, null],
        [2, 3, 4],
        [5, 6, null],
      ],
      codes: ['ragged'],
    });
  });

  test('types a column only if that loses nothing', async () => {
    const { kinds, rows } = await open('zip,id,n,ok\n00123,123456789012345678,1,true\n90210,5,n/a,FALSE');
    expect(kinds).toEqual(['text', 'text', 'integer', 'boolean']);
    expect(rows).toEqual([
      ['00123', '123456789012345678', 1, true],
      ['90210', '5', 'n/a', false],
    ]);
  });

  test('notes what is ambiguous, and takes the option that settles it', async () => {
    const file = 'day,sum\n03/04/2025,"1,234"';
    const guessed = await open(file);
    expect(guessed.rows).toEqual([['2025-03-04', 1234]]);
    expect(guessed.notes).toMatchObject([
      { option: 'dateOrder', line: 2, column: 0 },
      { option: 'decimal', column: 1 },
    ]);
    expect(await open(file, { dateOrder: 'dmy', decimal: ',' })).toMatchObject({
      rows: [['2025-04-03', 1.234]],
      codes: [],
    });
    expect((await open(file, { types: { sum: cellTypes.text(), 0: null } })).rows).toEqual([['03/04/2025', '1,234']]);
    expect((await open('x\n\na;b\n1;2', { firstLine: 3, header: false, delimiter: ';' })).rows).toEqual([
      ['a', 'b'],
      [1, 2],
    ]);
  });

  test.each([
    ['a,b\n"x\ny",1\n"open,2\n3,4', { code: 'unclosedQuote', line: 4 }],
    [Buffer.from('PK\x03\x04 workbook'), { code: 'binary' }],
    [Buffer.from('\ufeffa\n\ud800b', 'utf16le'), { code: 'badEncoding', line: 2 }],
    [{ size: sheetLimits.fileBytes + 1 }, { code: 'tooManyBytes' }],
    ['a,'.repeat(sheetLimits.columns), { code: 'tooManyColumns', line: 1 }],
    ['1\n'.repeat(sheetLimits.rows + 200), { code: 'tooManyRows' }],
    [`a${','.repeat(9999)}\n`.repeat(2001), { code: 'tooManyCells' }],
  ])('refuses what it cannot read without loss (%#)', (file, error) => expect(open(file)).rejects.toMatchObject(error));

  test('tells its progress, and stops when asked', async () => {
    const stop = new AbortController();
    const shares = [];
    const onProgress = (share) => shares.push(share) > 2 && stop.abort();
    await expect(open('a,b\n'.repeat(200_000), { signal: stop.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(shares).toHaveLength(3);
  });
});

describe('export', () => {
  test('writes headers and plain numbers, and no text that runs as a formula', () => {
    const options = {
      columns: [{ header: '@Sum' }],
      values: [
        ['=1+1', -20.5],
        ['a,b', '007'],
      ],
    };
    expect(exportCsv(createSheet(options))).toBe(`\ufeff'@Sum,B\r\n'=1+1,-20.5\r\n"a,b","007"\r\n`);
    expect(exportCsv(createSheet({ ...options, locale: 'de' }))).toContain("'=1+1;-20,5\r\n");
    const zips = createSheet({ values: [['007']] });
    expect([exportCsv(zips), exportCsv(zips, { guardDigits: true })]).toEqual([
      '\ufeffA\r\n"007"\r\n',
      "\ufeffA\r\n'007\r\n",
    ]);
  });

  test('guards only what could run as a formula', () => {
    const plain = ['-3.2%', '-$4.50', '+50', '-4.50 EUR', '01/15/2024', '42', 'TRUE', '-', 'n/a'];
    const risky = ['=A1', '-A1', '-A$1', '-USD1', '-1+1', '+1-555-0100', '@SUM(A1)', '＝A1'];
    const sheet = createSheet({ values: [5, ...plain, ...risky].map((value) => [value]) });
    const linesOf = (options) => exportCsv(sheet, { header: false, bom: false, ...options }).split('\r\n');
    expect(linesOf()).toEqual(['5', ...plain, ...risky.map((text) => `'${text}`), '']);
    expect(linesOf({ guardFormulas: false })).toEqual(['5', ...plain, ...risky, '']);
  });

  test('writes a number so that a text with the other mark cannot make thousands of it', async () => {
    const file = exportCsv(createSheet({ locale: 'de', values: [[1.234, '1.5']] }));
    expect((await open(file, { locale: 'de' })).rows[0][0]).toBe(1.234);
  });

  test.each(released)('a file that version 0.1 wrote imports as it did (%#)', async ({ file, locale, values }) => {
    for (const inferTypes of [true, false]) expect((await open(file, { locale, inferTypes })).rows).toEqual(values);
  });

  test('an export with guarded digits imports to the same values', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a ",.;\t\n\r=-\'é'), minLength: 1 });
    const lookalike = fc.constantFrom('007', '42', '1,5', '1.10', "'007", "'12%", '2025-01-02', 'sep=;', '="7"');
    const number = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
      fc.constantFrom(1.234, 7),
    );
    const value = fc.oneof(text, lookalike, number, fc.boolean(), fc.constant(null));
    const grid = fc
      .integer({ min: 1, max: 3 })
      .chain((width) =>
        fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
      );
    const property = fc.asyncProperty(
      grid,
      fc.constantFrom('en-US', 'de-DE'),
      fc.boolean(),
      async (values, locale, inferTypes) => {
        fc.pre(values.at(-1).at(-1) !== null);
        const file = exportCsv(createSheet({ values, locale }), { guardDigits: true });
        expect((await open(file, { locale, inferTypes })).rows).toEqual(values);
      },
    );
    await fc.assert(property, { numRuns: 1000 });
  });
});
