import type { GridApi } from 'ag-grid-community';
import { createRoot } from 'react-dom/client';
import type { Row } from '../table/workload.js';
import { AgGrid } from './ag-grid.js';
import { enter } from './driver.js';

let api: GridApi<Row>;

enter({
  mount: (host, rows) => createRoot(host).render(<AgGrid rows={rows} onReady={(ready) => (api = ready)} />),
  // The updates come in batches already, so its own batching would only add a delay.
  update: (update) => void api.applyTransaction({ update }),
});
