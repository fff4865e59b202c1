import type { Meta } from '@storybook/react-vite';
import { NumberField } from 'rolltop';
import { example } from '#storybook/example.js';
import { BoundWeight } from './examples/bound-weight.js';
import boundWeight from './examples/bound-weight.tsx?raw';
import { OrderLine } from './examples/order-line.js';
import orderLine from './examples/order-line.tsx?raw';
import { UnstyledNumberField } from './examples/unstyled-number-field.js';
import unstyledNumberField from './examples/unstyled-number-field.tsx?raw';

export default { title: 'Inputs/NumberField', component: NumberField } satisfies Meta;

export const Formats = example(OrderLine, orderLine);
export const ViewModel = example(BoundWeight, boundWeight);
export const Unstyled = example(UnstyledNumberField, unstyledNumberField);
