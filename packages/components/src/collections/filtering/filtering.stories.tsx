import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { FilteredShipments } from './examples/filtered-shipments.js';
import filteredShipments from './examples/filtered-shipments.tsx?raw';
import { PagedShipments } from './examples/paged-shipments.js';
import pagedShipments from './examples/paged-shipments.tsx?raw';

export default { title: 'Collections/Filters and pages' } satisfies Meta;

export const Filters = example(FilteredShipments, filteredShipments);
export const Pages = example(PagedShipments, pagedShipments);
