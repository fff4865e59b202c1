function decimalsOf(number: number): number {
  const [digits = '', exponent] = number.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** `value` plus `count` steps, as on paper: 0.2 plus 0.1 is 0.3. */
export function addSteps(value: number, step: number, count: number): number {
  const decimals = Math.max(decimalsOf(value), decimalsOf(step), 0);
  const sum = value + step * count;
  // `toFixed` takes no more than 100, and adding zero turns -0 into 0.
  return decimals > 100 ? sum : Number(sum.toFixed(decimals)) + 0;
}
