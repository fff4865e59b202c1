import { readAnyNumber } from '../../converters/read-any-number.js';
import { createAdder } from '../../summaries/summarize.js';
import type { CellType } from '../cells/cell-type.js';
import { type Content, valueOf, writeContent } from '../cells/content.js';
import { eachShown } from '../cells/filled.js';
import type { CellRange } from '../ranges.js';
import type { SheetState } from '../state.js';

export interface RangeSummary {
  /** How many cells are filled. */
  readonly count: number;
  /** Of the numbers among them, and the texts that read as numbers. It is `null` with none, or with different units. */
  readonly sum: number | null;
  readonly mean: number | null;
}

/** A number with its currency, percent sign or other unit, which is `''` if it has none. */
interface Quantity {
  readonly value: number;
  readonly unit: string;
}

/** Phone numbers and codes, which only look like quantities. */
const CODE = /^(?:0\d|\+\d+$|\d{16}|[+\d]+ [\d ]+$|\d+e\d+$)/i;

/** Words, dates and times. Passing over them here keeps a large selection quick. */
const NO_NUMBER = /[a-z]{4}|\d[-/:]\d/i;

/** The unit that a type shows its numbers with, spelled as in a text with that unit. */
function unitOf(type: CellType, state: SheetState): string {
  if (type.kind !== 'number' && type.kind !== 'integer') return '';
  const context = state.language.current;
  const text = type.show(1, context);
  // The options of a number type hold its format.
  const { format } = type.options as { format?: Intl.NumberFormatOptions };
  if (format?.style === 'unit') return format.unit ?? '';
  return readAnyNumber(text, context.locale)?.unit ?? format?.currency ?? '';
}

function quantityReader(state: SheetState): (content: Content, type: CellType | undefined) => Quantity | undefined {
  const context = state.language.current;
  const units = new Map<CellType, string>();
  return (content, type) => {
    // The value of a choice is a key, and its label is what the user sees.
    const value = type?.kind === 'list' ? writeContent(content, type, context) : valueOf(content);
    if (typeof value === 'string')
      return NO_NUMBER.test(value) || CODE.test(value) ? undefined : readAnyNumber(value, context.locale);
    if (typeof value !== 'number') return undefined;
    if (type) {
      if (!units.has(type)) units.set(type, unitOf(type, state));
      return { value, unit: units.get(type)! };
    }
    return {
      value,
      unit: typeof content === 'object' ? (readAnyNumber(content.input, content.locale)?.unit ?? '') : '',
    };
  };
}

/** A summary, with whether all that it adds up are percentages. */
export function summarizeWithUnit(
  state: SheetState,
  ranges: readonly CellRange[],
): RangeSummary & { readonly isPercent: boolean } {
  const adder = createAdder();
  const read = quantityReader(state);
  const units = new Set<string>();
  let count = 0;
  eachShown(state, ranges, (content, row, column) => {
    count++;
    const quantity = read(content, state.settingsAt(row, column).type);
    if (!quantity) return;
    adder.add(quantity.value);
    units.add(quantity.unit);
  });
  const isPercent = units.size === 1 && (units.has('%') || units.has('٪'));
  units.delete('');
  const mean = units.size > 1 ? null : adder.mean();
  return { count, sum: mean === null ? null : adder.sum(), mean, isPercent };
}

/** A cell counts once however many of the view's ranges hold it, and a hidden one not at all. */
export function summarize(state: SheetState, ranges: readonly CellRange[]): RangeSummary {
  const { count, sum, mean } = summarizeWithUnit(state, ranges);
  return { count, sum, mean };
}
