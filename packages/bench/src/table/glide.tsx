import { DataEditor, type GridCell, GridCellKind, type Item } from '@glideapps/glide-data-grid';
import '@glideapps/glide-data-grid/dist/index.css';
import { enter, inReact } from './driver.js';
import { applyQuery, BOX, COLUMN_WIDTH, FIELDS, ROW_HEIGHT } from './workload.js';

const columns = FIELDS.map((id) => ({ id, title: id, width: COLUMN_WIDTH }));

// A canvas cannot be read back as text, so this keeps what the grid says it shows and the ids that it asked for.
let top = 0;
const drawn = new Map<number, string>();

enter({
  idOnLine: (line) => drawn.get(top + line),
  show: inReact((all, query) => {
    const rows = applyQuery(all, query);
    drawn.clear();
    function getCellContent([column, row]: Item): GridCell {
      const data = String(rows[row]![FIELDS[column]!]);
      if (column === 0) drawn.set(row, data);
      return { kind: GridCellKind.Text, data, displayData: data, allowOverlay: false };
    }
    return (
      <DataEditor
        {...BOX}
        columns={columns}
        rows={rows.length}
        rowHeight={ROW_HEIGHT}
        headerHeight={ROW_HEIGHT}
        getCellContent={getCellContent}
        onVisibleRegionChanged={({ y }) => (top = y)}
      />
    );
  }),
});
