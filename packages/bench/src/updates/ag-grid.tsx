import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  type ColDef,
  type GetRowIdFunc,
  type GridApi,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import type { ReactNode } from 'react';
import { COLUMN_WIDTH, FIELDS, type Row, ROW_HEIGHT } from '../table/workload.js';

const modules = [ClientSideRowModelModule, ClientSideRowModelApiModule];
const columns = FIELDS.map((field): ColDef<Row> => ({ field, width: COLUMN_WIDTH, cellDataType: false }));
const getRowId: GetRowIdFunc<Row> = ({ data }) => String(data.id);

export function AgGrid({ rows, onReady }: { rows: Row[]; onReady?: (api: GridApi<Row>) => void }): ReactNode {
  return (
    <AgGridReact<Row>
      modules={modules}
      rowData={rows}
      getRowId={getRowId}
      columnDefs={columns}
      rowHeight={ROW_HEIGHT}
      headerHeight={ROW_HEIGHT}
      rowBuffer={4}
      animateRows={false}
      suppressModelUpdateAfterUpdateTransaction
      onGridReady={onReady && (({ api }) => onReady(api))}
    />
  );
}
