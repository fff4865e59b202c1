import type { Items } from '../collection/items.js';
import { CHUNK, inChunks, type Work } from '../scheduling/work.js';
import { isEmpty } from '../sorting/sort-values.js';

/** How to sum up values. Blanks are left out, and a function gets the rest. */
export type Summary = 'sum' | 'mean' | 'min' | 'max' | 'count' | ((values: readonly unknown[]) => unknown);

const NAMES = ['sum', 'mean', 'min', 'max', 'count'];

interface Tally {
  add(value: unknown): void;
  result(): unknown;
}

/** Decimals that binary cannot hold leave noise in the last digits, as in 0.1 + 0.2. */
const withoutNoise = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** Adds up the numbers among its values. Compensated, so that a million prices add up to the cent. */
export function createAdder(): Pick<Tally, 'add'> & { sum(): number; mean(): number | null } {
  let [sum, lost, count] = [0, 0, 0];
  const total = (): number => sum + (lost || 0);
  return {
    add(value) {
      if (typeof value !== 'number' && typeof value !== 'bigint') return;
      const term = Number(value);
      const next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
      sum = next;
      count++;
    },
    sum: () => withoutNoise(total()),
    mean: () => (count === 0 ? null : withoutNoise(total() / count)),
  };
}

function tallyFor(summary: Summary): Tally {
  if (typeof summary === 'function') {
    const values: unknown[] = [];
    return { add: (value) => void values.push(value), result: () => summary(values) };
  }
  if (!NAMES.includes(summary)) {
    throw new TypeError(`Rolltop: summary is "${summary}". Use ${NAMES.join(', ')} or a function.`);
  }
  if (summary === 'sum' || summary === 'mean') {
    const adder = createAdder();
    return { add: adder.add, result: adder[summary] };
  }
  let count = 0;
  if (summary === 'count') return { add: () => void count++, result: () => count };
  // Typed as a number for the comparison, which orders dates and texts as well.
  let best: number | null = null;
  const beats = (value: number): boolean => best === null || (summary === 'min' ? value < best : value > best);
  return { add: (value) => void (beats(value as number) && (best = value as number)), result: () => best };
}

export function summarizeValues(summary: Summary, values: readonly unknown[]): unknown {
  const tally = tallyFor(summary);
  for (const value of values) if (!isEmpty(value)) tally.add(value);
  return tally.result();
}

/** A summary of what any number of readers find in each row. */
export interface SummaryOf<Item> {
  readonly summary: Summary;
  readonly reads: readonly ((item: Item) => unknown)[];
}

/** The result of each of `wanted`, in one pass over the `rows` that `counts` lets in. */
export function* summarizeRows<Item>(
  rows: Items<Item>,
  wanted: readonly SummaryOf<Item>[],
  counts?: (item: Item) => boolean,
): Work<unknown[]> {
  const tallies = wanted.map(({ summary, reads }) => ({ reads, ...tallyFor(summary) }));
  yield* inChunks(rows.length, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) {
      const item = rows.at(index)!;
      if (counts && !counts(item)) continue;
      for (const { reads, add } of tallies) {
        for (const read of reads) {
          const value = read(item);
          if (!isEmpty(value)) add(value);
        }
      }
    }
  });
  return tallies.map(({ result }) => result());
}
