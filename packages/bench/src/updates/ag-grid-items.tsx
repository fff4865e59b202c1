import { AgGrid } from './ag-grid.js';
import { asState, enter } from './driver.js';

enter(asState((rows) => <AgGrid rows={rows} />));
