import { Fragment, type ReactNode, useState } from 'react';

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

/** Draws the main rows of the Markdown table inside it as bars, so that the figures are written only once. */
export function TableChart({ children }: { children: ReactNode }): ReactNode {
  const [[head = [], ...rows], setRows] = useState<string[][]>([]);
  const [read] = useState(() => (element: HTMLElement | null) => {
    if (element) {
      setRows([...element.querySelectorAll('tr')].map(({ cells }) => [...cells].map((cell) => cell.textContent)));
    }
  });
  return (
    <>
      <div className="sb-unstyled" style={{ ...CHART, fontFamily: 'system-ui' }} aria-hidden>
        {rows.map((row) => !row[0]!.startsWith('…') && <Bars key={row[0]} names={head.slice(1)} row={row} />)}
      </div>
      <div ref={read}>{children}</div>
    </>
  );
}
