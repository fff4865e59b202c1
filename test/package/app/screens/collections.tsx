import { useState } from 'react';
import { Button, editors, Spreadsheet, Table, Tree } from 'rolltop';
import { createSheet } from 'rolltop/core';

const crates = { length: 10_000_000, at: (index: number) => index + 1 };

export function Crates() {
  return (
    <Table
      aria-label="Crates"
      items={crates}
      columns={[{ id: 'crate', header: 'Crate', value: (crate) => `Crate ${crate}` }]}
      rowHeight={35}
      style={{ height: 400 }}
    />
  );
}

export function Ports() {
  const [ports, setPorts] = useState(['Porto', 'Bergen', 'Genoa'].map((name, id) => ({ id, name, berths: id + 4 })));
  return (
    <Table
      aria-label="Ports"
      items={ports}
      getKey={(port) => port.id}
      columns={[
        { id: 'name', header: 'Port', editor: editors.text() },
        { id: 'berths', header: 'Berths' },
      ]}
      selectionMode="multiple"
      onEdit={({ key, value }) =>
        setPorts(ports.map((port) => (port.id === key ? { ...port, name: String(value) } : port)))
      }
      style={{ height: 240 }}
    />
  );
}

export function Sheet() {
  const [sheet] = useState(() => createSheet({ rowCount: 100, columnCount: 8 }));
  return (
    <>
      <Spreadsheet aria-label="Stores" sheet={sheet} style={{ height: 300 }} />
      <Button onClick={() => sheet.setValue(0, 0, 'Total')}>Add total</Button>
    </>
  );
}

interface Place {
  name: string;
  places?: Place[];
}

const countries: Place[] = [
  { name: 'Norway', places: [{ name: 'Bergen' }] },
  { name: 'Portugal', places: [{ name: 'Porto' }] },
];

export function Places() {
  return (
    <Tree
      aria-label="Places"
      items={countries}
      getKey={(place) => place.name}
      getLabel={(place) => place.name}
      getChildren={(place) => place.places}
      style={{ height: 200 }}
    />
  );
}
