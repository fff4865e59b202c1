import type { Meta } from '@storybook/react-vite';
import { List } from 'rolltop';
import { example } from '#storybook/example.js';
import { EmptyList } from './examples/empty-list.js';
import emptyList from './examples/empty-list.tsx?raw';
import { PortList } from './examples/port-list.js';
import portList from './examples/port-list.tsx?raw';
import { ShipmentList } from './examples/shipment-list.js';
import shipmentList from './examples/shipment-list.tsx?raw';
import { UnstyledList } from './examples/unstyled-list.js';
import unstyledList from './examples/unstyled-list.tsx?raw';

export default { title: 'Collections/List', component: List } satisfies Meta;

export const Basic = example(PortList, portList);
export const Custom = example(ShipmentList, shipmentList);
export const Empty = example(EmptyList, emptyList);
export const Unstyled = example(UnstyledList, unstyledList);
