import { ClientSideRowModelApiModule, ClientSideRowModelModule, type ColDef, type GridApi } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { createRoot } from 'react-dom/client';
import { COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from '../table/workload.js';
import { enter } from './driver.js';

const modules = [ClientSideRowModelModule, ClientSideRowModelApiModule];
const columns = FIELDS.map((field): ColDef<Row> => ({ field, width: COLUMN_WIDTH, cellDataType: false }));
let api: GridApi<Row>;

enter({
  mount: (host, rows) =>
    createRoot(host).render(
      <AgGridReact<Row>
        modules={modules}
        rowData={rows}
        getRowId={({ data }) => String(data.id)}
        columnDefs={columns}
        rowHeight={ROW_HEIGHT}
        headerHeight={ROW_HEIGHT}
        rowBuffer={4}
        animateRows={false}
        suppressModelUpdateAfterUpdateTransaction
        onGridReady={(event) => (api = event.api)}
      />,
    ),
  // The updates come in batches already, so its own batching would only add a delay.
  update: (update) => void api.applyTransaction({ update }),
});
