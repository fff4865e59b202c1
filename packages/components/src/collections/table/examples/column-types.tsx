// Not a story: the type checker proves here that columns and keys are inferred, and that mistakes do not compile.
import { useRef, useState } from 'react';
import { type CellChange, type TableApi, defineColumn, editors, Table, type TableColumn } from 'rolltop';

interface Part {
  id: number;
  name: string;
  stock: number;
}

export const columns: TableColumn<Part>[] = [
  { id: 'name', cell: ({ value }) => value.toUpperCase() },
  { id: 'stock', compare: (a, b) => a - b },
  { id: 'order', value: (part) => part.stock < 5, cell: ({ item }) => item.name },
  defineColumn({ id: 'boxes', value: (part) => part.stock / 12, cell: ({ value }) => value.toFixed(1) }),
  { id: 'stock', editor: editors.number(), format: (value) => value.toFixed() },
  // @ts-expect-error -- A number is not edited as text.
  { id: 'stock', editor: editors.text() },
  // @ts-expect-error -- A part has no such field.
  { id: 'price' },
  // @ts-expect-error -- The stock is a number.
  { id: 'stock', cell: ({ value }) => value.toUpperCase() },
];

function save(change: CellChange<number, Pick<Part, 'name' | 'stock'>>) {
  // @ts-expect-error -- It may be the name.
  change.value.toFixed();
  return change.column === 'stock' ? change.value.toFixed() : change.value.toUpperCase();
}

export function Parts({ parts }: { parts: Part[] }) {
  const [keys, setKeys] = useState<Iterable<number>>([]);
  const api = useRef<TableApi<Part, number>>(null);
  return (
    <Table
      items={parts}
      getKey={(part) => part.id}
      columns={[{ id: 'stock', cell: ({ value }) => value.toFixed() }]}
      selection={keys}
      onSelectionChange={setKeys}
      onEdit={save}
      apiRef={api}
    />
  );
}
