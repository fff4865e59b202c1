import type { Meta, StoryObj } from '@storybook/react-vite';
import { Table } from 'rolltop';
import { loadCities } from '#samples/cities.js';
import { example } from '#storybook/example.js';
import { CityTable } from './examples/city-table.js';
import cityTable from './examples/city-table.tsx?raw';
import { EmptyTable } from './examples/empty-table.js';
import emptyTable from './examples/empty-table.tsx?raw';
import { LiveCells } from './examples/live-cells.js';
import liveCells from './examples/live-cells.tsx?raw';
import { MillionRows } from './examples/million-rows.js';
import millionRows from './examples/million-rows.tsx?raw';
import { ShipmentTable } from './examples/shipment-table.js';
import shipmentTable from './examples/shipment-table.tsx?raw';
import { UnstyledTable } from './examples/unstyled-table.js';
import unstyledTable from './examples/unstyled-table.tsx?raw';

export default { title: 'Collections/Table', component: Table } satisfies Meta;

export const Cities: StoryObj = {
  loaders: [async () => ({ cities: await loadCities() })],
  render: (_, { loaded }) => <CityTable cities={loaded.cities} />,
  parameters: { controls: { disable: true }, docs: { source: { code: cityTable, language: 'tsx' } } },
};
export const Million = example(MillionRows, millionRows);
export const Basic = example(ShipmentTable, shipmentTable);
export const Live = example(LiveCells, liveCells);
export const Empty = example(EmptyTable, emptyTable);
export const Unstyled = example(UnstyledTable, unstyledTable);
