import { Fragment, type ReactNode } from 'react';

const CHART = { display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(280px, 1fr))', gap: 24, fontSize: 13 };
const BARS = { display: 'grid', gridTemplateColumns: 'auto 1fr auto', gap: '2px 8px', alignItems: 'center' };

function Bars({ names, row: [title, ...figures] }: { names: string[]; row: string[] }): ReactNode {
  const values = figures.map((figure) => Number(figure.replaceAll(',', '')));
  return (
    <div style={BARS}>
      <strong style={{ gridColumn: '1 / -1' }}>{title}</strong>
      {values.map((value, at) => (
        <Fragment key={names[at]}>
          <span>{names[at]}</span>
          <span
            style={{
              width: `${(100 * value) / Math.max(...values)}%`,
              height: 10,
              background: at === 0 ? '#5046d6' : '#b4bac3',
            }}
          />
          <span style={{ textAlign: 'end' }}>{figures[at]}</span>
        </Fragment>
      ))}
    </div>
  );
}

/** The cells of the first table under a second-level heading, row by row. */
function tableUnder(heading: string, markdown: string): string[][] {
  const table = markdown.split(`\n## ${heading}\n`)[1]?.match(/(^\|.*\n)+/m)?.[0];
  if (!table) throw new Error(`There is no table under the heading "${heading}".`);
  return table
    .trim()
    .split('\n')
    .map((line) =>
      line
        .slice(1, -1)
        .split('|')
        .map((cell) => cell.trim()),
    );
}

/** Draws the main rows of a Markdown table as bars, so that the figures are written only once. */
export function TableChart({ markdown, heading }: { markdown: string; heading: string }): ReactNode {
  // The second line of a Markdown table is the rule under its head.
  const [head = [], , ...rows] = tableUnder(heading, markdown);
  return (
    <div className="sb-unstyled" style={{ ...CHART, fontFamily: 'system-ui' }} aria-hidden>
      {rows.map((row) => !row[0]!.startsWith('…') && <Bars key={row[0]} names={head.slice(1)} row={row} />)}
    </div>
  );
}
