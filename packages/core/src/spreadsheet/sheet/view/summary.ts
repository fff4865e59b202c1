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
  /**
   * The sum of the numbers, and of amounts stored as text. It is `null` if there are none, if their units differ, or if
   * a text is ambiguous.
   */
  readonly sum: number | null;
  readonly mean: number | null;
}

/** Matches words, dates and times. Skipping them before parsing keeps the summary of a large selection fast. */
const NO_NUMBER = /[a-z]{4}|\d[-/:]\d/i;

/** Reads the amount in a text, unless the text is a code, or has no unit and is in a column of codes. */
function amountIn(state: SheetState, text: string, column: number, enteredIn?: string): TextAmount | undefined {
  const amount = NO_NUMBER.test(text) || isCode(text) ? undefined : readTextAmount(text, enteredIn);
  return amount && !amount.unit && hasCodes(state, column) ? undefined : amount;
}

/**
 * Whether a text with no unit could also be a section number or a code, such as `1.5` in German, `01.5` or `12 345`.
 */
function mayBeCode(text: string, amount: TextAmount, locale: string): boolean {
  return !amount.unit && (!amount[markOfLocale(locale)] || /^(?:0\d|\d+(?: \d+)+$)/.test(text));
}

/** Returns the summary of some ranges, and whether all the summed values are percentages. */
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

/** Summarizes view ranges. A cell in several ranges counts once, and a hidden cell does not count. */
export function summarize(state: SheetState, ranges: readonly CellRange[]): RangeSummary {
  const { count, sum, mean } = summarizeWithUnit(state, ranges);
  return { count, sum, mean };
}
