import { useState } from 'react';
import type { MenuEntry, TableColumn } from 'rolltop/hooks';
import { ports, type Shipment, shipmentAt } from '#samples/shipments.js';
import { Almanac } from './almanac/almanac.js';
import { ComboBox } from './almanac/combo-box.js';
import { Menu } from './almanac/menu.js';
import { RangeSlider } from './almanac/range-slider.js';
import { Table } from './almanac/table.js';
import './page.css';

const shipments = Array.from({ length: 5000 }, (_, index) => shipmentAt(index));
const ANY_SIZE = [0, 40] as const;

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference', width: 128, rowHeader: true },
  { id: 'from', header: 'From', minWidth: 100 },
  { id: 'to', header: 'To', minWidth: 100 },
  { id: 'cargo', header: 'Cargo', minWidth: 110 },
  { id: 'containers', header: 'Containers', width: 144 },
];

export function Sailings() {
  const [port, setPort] = useState<string | null>(null);
  const [[least, most], setSize] = useState<readonly [number, number]>(ANY_SIZE);
  const [status, setStatus] = useState<Shipment['status']>();

  const shown = shipments
    .filter(({ from }) => port === null || from === port)
    .filter(({ containers }) => containers >= least && containers <= most)
    .filter((shipment) => status === undefined || shipment.status === status);

  function showAll() {
    setPort(null);
    setSize(ANY_SIZE);
    setStatus(undefined);
  }

  const statuses = (['Booked', 'At sea', 'In customs', 'Delivered'] as const).map((label): MenuEntry => ({
    type: 'checkbox',
    label,
    checked: status === label,
    onCheckedChange: (checked) => setStatus(checked ? label : undefined),
  }));

  return (
    <Almanac>
      <div className="almanac-masthead">
        <div>
          <div className="almanac-caption">The harbour almanac</div>
          <h2>Sailings</h2>
        </div>
        <Menu
          label="Show"
          placement="bottom-end"
          items={[
            { label: 'Only', items: statuses },
            { type: 'separator' },
            { label: 'Every sailing', onAction: showAll },
          ]}
        />
      </div>
      <div className="almanac-filters">
        <ComboBox label="Sailing from" placeholder="Any port" items={ports} value={port} onValueChange={setPort} />
        <RangeSlider label="Containers" max={ANY_SIZE[1]} step={2} value={[least, most]} onValueChange={setSize} />
      </div>
      <Table aria-label="Sailings" items={shown} getKey={({ id }) => id} columns={columns} selectionMode="multiple" />
    </Almanac>
  );
}
