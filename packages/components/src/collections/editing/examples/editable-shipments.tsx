import { useRef, useState } from 'react';
import { ContextMenu, editors, Table, type TableApi, type TableColumn } from 'rolltop';
import { rules } from 'rolltop/validation';
import { ports, type Shipment, shipmentAt, shipments } from '#samples/shipments.js';

type Row = Shipment & { insured: boolean };

const columns: TableColumn<Row>[] = [
  { id: 'reference', header: 'Reference', width: 110, rowHeader: true },
  { id: 'cargo', header: 'Cargo', editor: editors.text(), rules: [rules.trim(), 'required'] },
  { id: 'to', header: 'Destination', width: 120, editor: editors.comboBox(ports) },
  { id: 'status', header: 'Status', editor: editors.choice(['Booked', 'At sea', 'In customs', 'Delivered']) },
  { id: 'departs', header: 'Departs', width: 140, editor: editors.date(), editable: (row) => row.status === 'Booked' },
  {
    id: 'containers',
    header: 'Containers',
    width: 110,
    editor: editors.number({ integer: true }),
    rules: 'between:1,40',
  },
  { id: 'insured', header: 'Insured', width: 90, align: 'center', editor: editors.checkbox() },
];

export function EditableShipments() {
  const [rows, setRows] = useState<Row[]>(() =>
    shipments.slice(0, 8).map((row) => ({ ...row, insured: row.tonnes > 200 })),
  );
  const api = useRef<TableApi<Row, number>>(null);

  function add({ after }: { after: number | null }) {
    const id = Math.max(-1, ...rows.map((row) => row.id)) + 1;
    const at = after === null ? rows.length : rows.findIndex((row) => row.id === after) + 1;
    setRows(rows.toSpliced(at, 0, { ...shipmentAt(id), cargo: '', status: 'Booked', insured: false }));
    return id;
  }

  return (
    <ContextMenu rowsOf={api} items={(row) => api.current!.rowMenu(row)}>
      <Table
        aria-label="Shipments"
        apiRef={api}
        items={rows}
        getKey={(row) => row.id}
        columns={columns}
        selectionMode="multiple"
        onEdit={({ key, column, value }) =>
          setRows((all) => all.map((row) => (row.id === key ? { ...row, [column]: value } : row)))
        }
        onAdd={add}
        onDelete={(keys) => setRows(rows.filter((row) => !keys.has(row.id)))}
        onRestore={(back) => setRows(back.reduce((all, { item, index }) => all.toSpliced(index, 0, item), rows))}
        style={{ height: 380 }}
      />
    </ContextMenu>
  );
}
