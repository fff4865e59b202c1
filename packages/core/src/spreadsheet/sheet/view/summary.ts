import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import { createAdder } from '../../../collections/table/summaries/adder.js';
import type { CellType } from '../cells/cell-type.js';
import { hasCodes, isCode } from '../cells/codes.js';
import { enteredLocaleOf, valueOf, formatContent } from '../cells/content.js';
import { forEachShown } from '../cells/filled.js';
import { markOfLocale, readingOf, readTextAmount, sharedMark, type TextAmount } from '../cells/text-amounts.js';
import { unitOf } from '../cells/units.js';
import type { CellRange } from '../ranges.js';
import type { SheetState } from '../state.js';

/** The count, sum and mean of some ranges, from `sheet.summarize`. */
export interface RangeSummary {
  /** How many cells are filled. */
  readonly count: number;
  /** Of the numbers among them, and the texts of amounts. It is `null` with none, mixed units or a text in doubt. */
  readonly sum: number | null;
  readonly mean: number | null;
}

/** Words, dates and times. Passing over them here keeps a large selection quick. */
const NO_NUMBER = /[a-z]{4}|\d[-/:]\d/i;

/** The amount in a text, unless that is a code or stands in a column of codes. */
function amountIn(state: SheetState, text: string, column: number, enteredIn?: string): TextAmount | undefined {
  const amount = NO_NUMBER.test(text) || isCode(text) ? undefined : readTextAmount(text, enteredIn);
  return amount && !amount.unit && hasCodes(state, column) ? undefined : amount;
}

/** Whether a text with no unit may as well be a section or a code: `1.5` in German, `01.5`, or `12 345`. */
function mayBeCode(text: string, amount: TextAmount, locale: string): boolean {
  return !amount.unit && (!amount[markOfLocale(locale)] || /^(?:0\d|\d+(?: \d+)+$)/.test(text));
}

/** A summary, with whether all that it adds up are percentages. */
export function summarizeWithUnit(
  state: SheetState,
  ranges: readonly CellRange[],
): RangeSummary & { readonly isPercent: boolean } {
  const context = state.language.current;
  const adder = createAdder();
  const units = new Set<string>();
  const types = new Set<CellType>();
  const amounts: TextAmount[] = [];
  let count = 0;
  let isInDoubt = false;
  forEachShown(state, ranges, (content, row, column) => {
    count++;
    const { type } = state.settingsAt(row, column);
    // The value of a choice is a key, and its label is what the user sees.
    const isChoice = type?.kind === 'list';
    const value = isChoice ? formatContent(content, type, context) : valueOf(content);
    if (typeof value === 'number') {
      adder.add(value);
      if (type) types.add(type);
      else units.add(typeof content === 'object' ? (readAnyNumber(content.input, content.locale)?.unit ?? '') : '');
    } else if (typeof value === 'string' && type?.kind !== 'text') {
      const amount = amountIn(state, value, column, isChoice ? context.locale : enteredLocaleOf(content));
      if (!amount) return;
      amounts.push(amount);
      isInDoubt ||= mayBeCode(value, amount, context.locale);
    }
  });

  const mark = sharedMark(amounts);
  for (const amount of amounts) {
    const reading = readingOf(amount, mark);
    if (reading) adder.add(reading.value);
    else isInDoubt = true;
    units.add(amount.unit);
  }
  for (const type of types) units.add(unitOf(type, context));
  const isPercent = units.size === 1 && (units.has('%') || units.has('٪'));
  units.delete('');
  const mean = isInDoubt || units.size > 1 ? null : adder.mean();
  return { count, sum: mean === null ? null : adder.sum(), mean, isPercent };
}

/** A cell counts once however many of the view's ranges hold it, and a hidden one not at all. */
export function summarize(state: SheetState, ranges: readonly CellRange[]): RangeSummary {
  const { count, sum, mean } = summarizeWithUnit(state, ranges);
  return { count, sum, mean };
}
