/** The most places that `toFixed` takes. */
const MAX_PLACES = 100;

/** How many decimal places it takes to write the longest of `values`. */
export function placesOf(...values: number[]): number {
  const places = values.map((value) => {
    const [digits = '', exponent = '0'] = String(value).split('e');
    return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  });
  return Math.max(...places, 0);
}

/** `value` rounded to `places`, unless they are too many to round to, and never -0. */
export function roundTo(value: number, places: number): number {
  return (places > MAX_PLACES ? value : Number(value.toFixed(places))) + 0;
}

/** The sum as it comes out on paper: 0.1 and 0.2 make 0.3. */
export function add(a: number, b: number): number {
  return addSteps(a, b, 1);
}

/** `value` plus `count` steps, as on paper. */
export function addSteps(value: number, step: number, count: number): number {
  return roundTo(value + step * count, placesOf(value, step));
}
