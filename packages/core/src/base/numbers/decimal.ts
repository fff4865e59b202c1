/** The most decimal places that `toFixed` accepts. */
const MAX_PLACES = 100;

/** How many decimal places it takes to write the longest of `values`. */
export function decimalPlacesOf(...values: number[]): number {
  const places = values.map((value) => {
    const [digits = '', exponent = '0'] = String(value).split('e');
    return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  });
  return Math.max(...places, 0);
}

/** Rounds `value` to `places` decimals, unless that is more than `toFixed` accepts. Never returns -0. */
export function roundTo(value: number, places: number): number {
  return (places > MAX_PLACES ? value : Number(value.toFixed(places))) + 0;
}

/** Adds without floating-point noise: 0.1 and 0.2 make 0.3. */
export function add(a: number, b: number): number {
  return addSteps(a, b, 1);
}

/** `value + step * count`, without floating-point noise. */
export function addSteps(value: number, step: number, count: number): number {
  return roundTo(value + step * count, decimalPlacesOf(value, step));
}
