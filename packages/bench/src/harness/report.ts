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

/** Prints each limit with its verdict. A miss makes the run exit with an error. */
export function printLimits(limits: readonly Limit[]): void {
  const rows = limits.flatMap(({ work, value, atMost, unit }) => {
    if (value === undefined) return [];
    if (value > atMost) process.exitCode = 1;
    return [[work, `${format(value)} ${unit}`, `${atMost}`, value > atMost ? 'missed' : 'met']];
  });
  printTable(['Work', 'Rolltop', 'Limit', 'Verdict'], rows);
}
