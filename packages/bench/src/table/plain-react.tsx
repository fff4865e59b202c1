// What React itself costs: the rows of the floor as components, with no roles, focus, selection or measuring.
import { memo, type ReactNode, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { enter, inReact } from './driver.js';
import { CSS, firstDrawn, SHOWN_FIELDS, SLOTS } from './floor.js';
import { applyQuery, type Query, type Row, ROW_HEIGHT } from './workload.js';

const Line = memo(function Line({ row, index }: { row: Row; index: number }) {
  return (
    <div className="row" style={{ top: index * ROW_HEIGHT }}>
      {SHOWN_FIELDS.map((field) => (
        <div key={field}>{row[field]}</div>
      ))}
    </div>
  );
});

function Grid({ given, query }: { given: Row[]; query: Query }): ReactNode {
  const rows = useMemo(() => applyQuery(given, query), [given, query]);
  const [first, setFirst] = useState(0);
  const indexes = Array.from({ length: SLOTS }, (_, slot) => first + ((slot - (first % SLOTS) + SLOTS) % SLOTS));
  return (
    <div className="box" onScroll={({ currentTarget }) => flushSync(() => setFirst(firstDrawn(currentTarget)))}>
      <style>{CSS}</style>
      <div className="row head">
        {SHOWN_FIELDS.map((field) => (
          <div key={field}>{field}</div>
        ))}
      </div>
      <div className="body" style={{ height: rows.length * ROW_HEIGHT }}>
        {indexes.map((index, slot) => rows[index] && <Line key={slot} row={rows[index]} index={index} />)}
      </div>
    </div>
  );
}

enter({ show: inReact((rows, query) => <Grid given={rows} query={query} />) });
