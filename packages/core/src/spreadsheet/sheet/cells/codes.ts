import type { SheetState } from '../state.js';
import { valueOf } from './content.js';
import { forEachInRange, fullRangeOf } from './filled.js';

/** Padded and long ids, phone numbers, part numbers such as `1E5`, IP addresses and versions of three parts. */
const CODE =
  /^(?:0\d+|\+[\d ]+|\d{16,}|(?=.* )[\d ]{10,}|0\d* [\d ]+|\d+e\d+|\d{1,3}(?:\.\d{1,3}){3}|\d\d?(?:\.\d\d?){2})$/i;
const TWO_PARTS = /^\d+\.(0|[1-9]\d*)$/;

/** Whether a text is a code that only looks like a quantity. */
export const isCode = (text: string): boolean => CODE.test(text);

function findCodes(state: SheetState, column: number): boolean {
  let hasCode = false;
  let fewestDecimals = Infinity;
  let mostPaddedDecimals = 0;
  forEachInRange(state, state.contents, { ...fullRangeOf(state), column, columnCount: 1 }, (content) => {
    const text = valueOf(content);
    if (hasCode || typeof text !== 'string') return;
    hasCode = isCode(text);
    const decimals = TWO_PARTS.exec(text)?.[1];
    if (decimals === undefined) return;
    fewestDecimals = Math.min(fewestDecimals, decimals.length);
    if (decimals.endsWith('0')) mostPaddedDecimals = Math.max(mostPaddedDecimals, decimals.length);
  });
  // No number format writes both 1.9 and 1.10, so a column that has both holds versions or section numbers.
  return hasCode || mostPaddedDecimals > fewestDecimals;
}

const known = /* @__PURE__ */ new WeakMap<SheetState, { revision: unknown; columns: Map<number, boolean> }>();

/** Whether any text in a model column is a code. The answer is kept until the sheet changes. */
export function hasCodes(state: SheetState, column: number): boolean {
  const revision = state.revision.peek();
  if (known.get(state)?.revision !== revision) known.set(state, { revision, columns: new Map() });
  const { columns } = known.get(state)!;
  if (!columns.has(column)) columns.set(column, findCodes(state, column));
  return columns.get(column)!;
}
