import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { OrderTotal } from './examples/order-total.js';
import orderTotal from './examples/order-total.tsx?raw';

export default { title: 'Guides/Observable values' } satisfies Meta;

export const Basic = example(OrderTotal, orderTotal);
