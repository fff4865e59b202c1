import { describe, expect, test } from 'vitest';
import { cellTypes, exportCsv, importCsv } from 'rolltop/core';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

async function open(file, options = {}) {
  const { sheet, notes } = await importCsv(file, { inferTypes: true, ...options });
  const columns = upTo(sheet.columnCount);
  const read = (get) => columns.map((column) => upTo(sheet.rowCount).map((row) => get(row, column)));
  return {
    sheet,
    headers: columns.map((column) => sheet.getColumnHeader(column)),
    kinds: columns.map((column) => sheet.getColumn(column).type?.kind),
    values: read((row, column) => sheet.getValue(row, column)),
    texts: read((row, column) => sheet.getText(row, column)),
    codes: notes.map(({ code }) => code),
  };
}

const columnOf = (fields, header = 'Value') => [header, ...fields].map((field) => `"${field}"\n`).join('');

describe.each([true, false])('with inferTypes %s', (inferTypes) => {
  test.each(['192.168.1.10', '192.168.100.102'])('%s stays text, and proves nothing about loads', async (address) => {
    const { values } = await open(`Host;IP;Load\na;${address};1.250\nb;192.168.100.101;2.125`, { inferTypes });
    expect(values.slice(1)).toEqual([
      [address, '192.168.100.101'],
      [1.25, 2.125],
    ]);
  });

  test.each([
    ['Section', ['1.1', '1.10', '1.20']],
    ['Version', ['1.9', '1.10', '2']],
    ['Version', ['1.10', '1.2.3']],
    ['Phone', ['612 345 678', '91 234']],
    ['Contact', ['612 345 678', '698 765 432']],
    ['Sort code', ['20-10-15', '11-01-22']],
    ['partNumber', ['10.11.12', '01.02.03']],
    ['Country code', ['+34', '+351']],
  ])('%s %j keeps its texts, on screen and in an export, with a note', async (header, fields) => {
    const { sheet, values, texts, codes } = await open(columnOf(fields, header), { inferTypes });
    expect({ values, texts, codes }).toEqual({ values: [fields], texts: [fields], codes: ['codes'] });
    expect(exportCsv(sheet).split('\r\n').slice(1, -1)).toEqual(fields);
  });

  test.each([
    [
      ['100.00', '(80.00)', '5.00-'],
      [100, -80, -5],
    ],
    [
      ['+50', '.5', '-2'],
      [50, 0.5, -2],
    ],
    [
      ['１２．５', '－５'],
      [12.5, -5],
    ],
    [
      ['1 234', '12 345 678', '80'],
      [1234, 12345678, 80],
    ],
    [
      ['1.5', '2.50', '3.05'],
      [1.5, 2.5, 3.05],
    ],
  ])('%j are numbers', async (fields, numbers) => {
    expect(await open(columnOf(fields), { inferTypes })).toMatchObject({ values: [numbers], codes: [] });
  });

  test('a text among numbers is kept and noted', async () => {
    const { values, codes } = await open(columnOf(['100.00', 'n/a', '(80.00)', '-']), { inferTypes });
    expect(values).toEqual([[100, 'n/a', -80, '-']]);
    expect(codes).toEqual([inferTypes ? 'misfit' : 'notNumber']);
  });
});

describe('types', () => {
  test('placeholders and a row of totals leave each column its type', async () => {
    const file = 'Day,Fee,Paid\n03/14/2025,$5.00,true\nn/a, $ - ,n/a\n03/15/2025,$2.50,false\nTotal,$7.50,';
    const { kinds, values, codes } = await open(file);
    expect(kinds).toEqual(['date', 'number', undefined]);
    expect(values.slice(0, 2)).toEqual([
      ['2025-03-14', 'n/a', '2025-03-15', 'Total'],
      [5, ' $ - ', 2.5, 7.5],
    ]);
    expect(codes).toContain('totals');
  });

  test.each([
    ['en-US', ['$1,200.00', '$9.50', '-$0.125'], [1200, 9.5, -0.125]],
    ['en-US', ['$1,200,000', '($9)'], [1200000, -9]],
    ['en-US', ['12.5%', '7%', '-0.25%'], [0.125, 0.07, -0.0025]],
    ['en-US', ['CHF\u00a05.00', 'CHF\u00a07.25'], [5, 7.25]],
    ['de-DE', ['1.200,00\u00a0€', '9,50\u00a0€'], [1200, 9.5]],
  ])('in %s, %j are numbers that show as written', async (locale, fields, numbers) => {
    const expected = { kinds: ['number'], values: [numbers], texts: [fields], codes: [] };
    expect(await open(columnOf(fields), { locale })).toMatchObject(expected);
  });

  test.each([
    [
      ['$5.00', '€7.00'],
      ['$5.00', '€7.00'],
    ],
    [
      ['5%', '0.5'],
      ['5%', 0.5],
    ],
  ])('%j have no one unit, so they keep theirs', async (fields, values) => {
    expect(await open(columnOf(fields))).toMatchObject({ values: [values], codes: ['withUnit'] });
  });

  test("a given type reads its own currency with the file's mark, and no other", async () => {
    const types = { Value: cellTypes.number({ format: { style: 'currency', currency: 'EUR' } }) };
    const { values } = await open(columnOf(['1.200,50 €', '1.300 €', '5,00 $']), { types });
    expect(values).toEqual([[1200.5, 1300, '5,00 $']]);
  });

  test.each([
    ['th-TH', '5 มี.ค. 2567'],
    ['ja', '2024年3月5日'],
    ['ko', '2024. 3. 5.'],
    ['en-US', 'Tuesday, March 5, 2024'],
  ])('in %s, %s is a date', async (locale, text) => {
    expect((await open(columnOf([text]), { locale })).values).toEqual([['2024-03-05']]);
  });

  test('an ISO date whose year may be of the local calendar is kept, with a note', async () => {
    const options = { locale: 'th-TH' };
    expect(await open(columnOf(['2568-01-15']), options)).toMatchObject({
      values: [['2568-01-15']],
      codes: ['localYear'],
    });
    expect((await open(columnOf(['2025-01-15']), options)).codes).toEqual([]);
  });

  test('a header that only mentions an account leaves its dates', async () => {
    expect((await open(columnOf(['20-10-15'], 'Account opened'))).kinds).toEqual(['date']);
  });

  test('dates in two orders stay as they are', async () => {
    const fields = ['13/01/2025', '14/01/2025', '01/15/2025'];
    expect(await open(columnOf(fields))).toMatchObject({ values: [fields], codes: ['mixed'] });
  });
});

describe('the shape of a file', () => {
  const SHORT_ROWS = 'Ann;10;;;\nBob;20;;;\nCy;30;a;b;c\nDi;40;d;e;f\nEd;50;g;h;i';

  test.each(['', 'Name;Qty;;;\n', 'Stock;;;;\n\n', 'Stock;;;;\nName;Qty;;;\n'])(
    'short rows below %j are data',
    async (top) => {
      expect((await open(top + SHORT_ROWS)).values[0]).toEqual(['Ann', 'Bob', 'Cy', 'Di', 'Ed']);
    },
  );

  test('a first row that is plainly data is no header, unless the option says so', async () => {
    const file = '"01/15/2024","-4.50","*","","COFFEE"\n"01/16/2024","-12.00","*","","BOOKS"';
    const { values, codes } = await open(file);
    expect(values[1]).toEqual([-4.5, -12]);
    expect(codes).toContain('noHeader');
    expect((await open(file, { header: true })).headers[4]).toBe('COFFEE');
  });

  test.each([
    ['Opening balance,,\nRent,1200,5\nPower,80,6\nGas,2,7', ['Opening balance', 'Rent', 'Power', 'Gas']],
    ['Rent,1200,5\nPower,80,6', ['Rent', 'Power']],
    ['Alice,120.50\nBob,20.00\nCy,30.25', ['Alice', 'Bob', 'Cy']],
    ['Alice,$120\nBob,$20', ['Alice', 'Bob']],
    ['Alice,n/a\nBob,20\nCy,30', ['Alice', 'Bob', 'Cy']],
  ])('%j has no header, and loses no row', async (file, names) => {
    const { values, codes } = await open(file);
    expect(values[0]).toEqual(names);
    expect(codes).toContain('noHeader');
  });

  test.each(['Name,,,\nAl,Oslo,paid,n/a\nBo,Oban,due,5', 'Name,,,\nAl,Oslo,paid,x\nBo,Oban,paid,y'])(
    'the header of %j names one column, and is no title',
    async (file) => {
      const { headers, values, codes } = await open(file);
      expect([headers[0], values[0]]).toEqual(['Name', ['Al', 'Bo']]);
      expect(codes).toContain('header');
    },
  );

  test.each([
    ['de-DE', '12,50\n13,75\n99,99', [12.5, 13.75, 99.99], ['delimiter', 'noHeader']],
    ['de-DE', 'Betrag, EUR\n12,50\n13,75', [12.5, 13.75], ['delimiter']],
    ['de-DE', 'Betrag\n1.200,50 €\n13,75 €', [1200.5, 13.75], []],
    ['en-US', 'Amount\n1,200.00\n13.75\n2,500.10', [1200, 13.75, 2500.1], []],
    ['de-DE', 'Betrag\n12,50\noffen\n13,75', [12.5, 'offen', 13.75], ['misfit']],
    ['en-US', '1,200.00\n13.75', [1200, 13.75], ['delimiter', 'noHeader']],
  ])('in %s, %j is one column', async (locale, file, numbers, codes) => {
    expect(await open(file, { locale })).toMatchObject({ values: [numbers], codes });
  });

  test('commas that could be decimal marks part columns by the locale, with a note, or by the header', async () => {
    const split = { values: [[12], [50]] };
    expect(await open('12,50', { header: false })).toMatchObject({ ...split, codes: ['delimiter'] });
    expect(await open('A,B\n12,50', { locale: 'de-DE' })).toMatchObject({ ...split, codes: [] });
  });

  test.each(['2024,2025', 'Dose,0.5'])('an export keeps its header %s', async (header) => {
    const file = `\ufeff${header}\r\n12,50\r\n`;
    for (const source of [file, Buffer.from(file)]) {
      expect(await open(source, { locale: 'de-DE' })).toMatchObject({
        headers: header.split(','),
        values: [[12], [50]],
      });
    }
  });

  test('a first row that may be data is the header, with a note', async () => {
    expect(await open('Size,Name,10\nS,Ann,3')).toMatchObject({ headers: ['Size', 'Name', '10'], codes: ['header'] });
  });

  test.each([
    ['"Bobby" to friends', '"Bobby" to friends'],
    ['"Bobby" or "Bob"', '"Bobby" or "Bob"'],
    ['"He said "hi" to me"', 'He said "hi" to me'],
    ['"a 5" nail, bent"', 'a 5" nail, bent'],
    ['"say \\"hi\\""', 'say "hi"'],
  ])('the field %s opens, with a note', async (field, text) => {
    const { values, codes } = await open(`Name,Known as,Town\nBob,${field},"Oban"\nAnn,${field}`);
    expect(values.slice(1)).toEqual([
      [text, text],
      ['Oban', null],
    ]);
    expect(codes).toContain('strayQuote');
  });

  test.each([
    ['ja-JP', [0x93, 0x8c, 0x8b, 0x9e], '東京'],
    ['ru', [0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0], 'Москва'],
    ['zh-CN', [0xc9, 0xcf, 0xba, 0xa3], '上海'],
    ['pl', [0xa3, 0xf3, 0x64, 0x9f], 'Łódź'],
    ['en-US', [0x43, 0xe1, 0x64, 0x69, 0x7a], 'Cádiz'],
  ])('%s falls back on its own legacy encoding', async (locale, bytes, text) => {
    const file = Uint8Array.of(0x61, 10, ...bytes);
    expect(await open(file, { locale })).toMatchObject({ values: [[text]], codes: ['encoding'] });
    expect((await open(Buffer.from(`a\n${text}`), { locale })).values).toEqual([[text]]);
  });
});

test('a field keeps a byte order mark of its own, wherever its line is', async () => {
  const { values } = await open(`Name\n${'\ufeffAnn\n'.repeat(30_000)}`);
  expect(new Set(values[0])).toEqual(new Set(['\ufeffAnn']));
});

describe('rows far down count as much as the first', () => {
  test('for the delimiter', async () => {
    const { values } = await open(`Name;Town, land\n${'Ann;Oban, UK\n'.repeat(3000)}${'Bob,Oslo\n'.repeat(10)}`);
    expect(values[0].at(-1)).toBe('Bob');
  });

  test('for padding', async () => {
    const { values } = await open(`a, b\n${'x, y\n'.repeat(300)}${'x,y\n'.repeat(300)}`);
    expect(values[1][0]).toBe(' y');
  });

  test('for the decimals that show', async () => {
    expect((await open(`n\n${'1.25\n'.repeat(2000)}1.5`)).texts[0].at(-1)).toBe('1.5');
  });

  test('for a year of two digits', async () => {
    expect((await open(columnOf(['03/14/2025', '03/15/25']))).codes).toContain('shortYear');
  });
});
