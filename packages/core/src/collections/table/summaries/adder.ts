/** The digits of a double that can be relied on. */
const DIGITS = 15;

interface Adder {
  /** Ignores values other than numbers and bigints. */
  add(value: unknown): void;
  sum(): number;
  mean(): number | null;
}

/** Creates an accumulator that uses compensated summation, so that a million prices add up to the cent. */
export function createAdder(): Adder {
  let sum = 0;
  let compensation = 0;
  let count = 0;
  /** The total magnitude of the non-integer terms. Their rounding error is proportional to this, not to the sum. */
  let inexact = 0;

  function total(): number {
    const value = sum + (compensation || 0);
    if (!Number.isFinite(value) || inexact === 0) return value;
    const decimals = DIGITS - 1 - Math.floor(Math.log10(Math.max(inexact, Math.abs(value))));
    // Adding zero turns -0 into 0.
    return decimals > 100 ? value : Number(value.toFixed(Math.max(decimals, 0))) + 0;
  }

  return {
    add(value) {
      if (typeof value !== 'number' && typeof value !== 'bigint') return;
      const term = Number(value);
      const next = sum + term;
      compensation += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
      sum = next;
      count++;
      if (!Number.isInteger(term)) inexact += Math.abs(term);
    },
    sum: total,
    mean() {
      if (count === 0) return null;
      const mean = total() / count;
      return Number.isInteger(mean) ? mean : Number(mean.toPrecision(DIGITS));
    },
  };
}
