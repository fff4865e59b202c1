export const BOX = { width: 1200, height: 700 };
export const ROW_HEIGHT = 28;
export const COLUMN_WIDTH = 120;

/** An id, a name, a price, and then amounts and words by turns. */
export const FIELDS = ['id', 'name', 'price', ...Array.from({ length: 17 }, (_, at) => `f${at}`)];

export interface Row {
  readonly id: number;
  readonly name: string;
  readonly price: number;
  readonly [field: string]: string | number;
}

/** What is asked of the rows: nothing, a sort by one field, or the filter. */
export type Query = 'none' | 'price' | 'name' | 'filter';

export const compareText = new Intl.Collator('en-US', { numeric: true }).compare;
export const COMPARE = {
  price: (a: Row, b: Row): number => a.price - b.price,
  name: (a: Row, b: Row): number => compareText(a.name, b.name),
};
export const matches = (row: Row): boolean => row.name.includes('ka');

/** The rows for a grid that leaves sorting and filtering to the app. */
export function applyQuery(rows: Row[], query: Query): Row[] {
  if (query === 'none') return rows;
  return query === 'filter' ? rows.filter(matches) : rows.toSorted(COMPARE[query]);
}

const SYLLABLES = 'ba ce di fo gu ha ji ka lo mu ne pi qua ro su ta ve wi xo yu zé ar en is'.split(' ');

export function createRows(count: number): Row[] {
  let seed = 1;
  const below = (limit: number): number => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
  const word = (): string => Array.from({ length: 2 + below(3) }, () => SYLLABLES[below(SYLLABLES.length)]).join('');
  const words = Array.from({ length: 5000 }, word);
  // Copying one parsed object gives every row the compact shape that rows from a server have.
  const template: Row = JSON.parse(JSON.stringify(Object.fromEntries(FIELDS.map((field) => [field, null]))));
  return Array.from({ length: count }, (_, id) => {
    const row: Row & Record<string, unknown> = {
      ...template,
      id,
      name: [word(), below(1000)].join(' '),
      price: below(1e8) / 100,
    };
    const fields: Record<string, unknown> = row;
    for (let at = 3; at < FIELDS.length; at++) {
      fields[FIELDS[at]!] = at % 2 ? below(100_000) : words[below(words.length)];
    }
    return row;
  });
}
