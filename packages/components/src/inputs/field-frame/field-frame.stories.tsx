import type { Meta } from '@storybook/react-vite';
import { FieldFrame } from 'rolltop';
import { example } from '#storybook/example.js';
import { BrandColour } from './examples/brand-colour.js';
import brandColour from './examples/brand-colour.tsx?raw';
import { ShipmentFields } from './examples/shipment-fields.js';
import shipmentFields from './examples/shipment-fields.tsx?raw';
import { SupplierFields } from './examples/supplier-fields.js';
import supplierFields from './examples/supplier-fields.tsx?raw';
import { UnstyledFrame } from './examples/unstyled-frame.js';
import unstyledFrame from './examples/unstyled-frame.tsx?raw';

export default { title: 'Inputs/FieldFrame', component: FieldFrame } satisfies Meta;

export const Parts = example(SupplierFields, supplierFields);
export const Beside = example(ShipmentFields, shipmentFields);
export const OwnControl = example(BrandColour, brandColour);
export const Unstyled = example(UnstyledFrame, unstyledFrame);
