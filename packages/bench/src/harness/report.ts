import type { Figures } from './stage.js';

export interface Limit {
  readonly work: string;
  /** `undefined` where a contender that it needs did not run. */
  readonly value: number | undefined;
  readonly atMost: number;
  readonly unit: string;
}

function format(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return '–';
  return value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });
}

export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  for (const cells of [head, head.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

export function printFigures(title: string, labels: Record<string, string>, results: Record<string, Figures>): void {
  const rows = Object.entries(labels).map(([figure, label]) => [
    label,
    ...Object.values(results).map((each) => format(each[figure])),
  ]);
  printTable([title, ...Object.keys(results)], rows);
}

export function ratio(own: number | undefined, peer: number | undefined): number | undefined {
  return own === undefined || peer === undefined ? undefined : own / peer;
}

/** Prints each goal with its verdict. */
export function printGoals(goals: readonly Limit[], heading = 'Goal'): void {
  const rows = goals.flatMap(({ work, value, atMost, unit }) =>
    value === undefined ? [] : [[work, `${format(value)} ${unit}`, `${atMost}`, value > atMost ? 'missed' : 'met']],
  );
  printTable(['Work', 'Rolltop', heading, 'Verdict'], rows);
}

/** The same for limits, where a miss makes the run exit with an error. */
export function printLimits(limits: readonly Limit[]): void {
  printGoals(limits, 'Limit');
  if (limits.some(({ value = 0, atMost }) => value > atMost)) process.exitCode = 1;
}
