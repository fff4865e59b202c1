import type { Meta, StoryObj } from '@storybook/react-vite';
import { Select } from 'rolltop';
import { example } from '#storybook/example.js';
import { ShippingTerms } from './examples/shipping-terms.js';
import shippingTerms from './examples/shipping-terms.tsx?raw';
import { UnstyledSelect } from './examples/unstyled-select.js';
import unstyledSelect from './examples/unstyled-select.tsx?raw';

export default { title: 'Inputs/Select', component: Select } satisfies Meta;

export const Basic = example(ShippingTerms, shippingTerms);
export const Open: StoryObj = {
  ...example(ShippingTerms, shippingTerms),
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getAllByRole('combobox')[0]!),
};
export const Unstyled = example(UnstyledSelect, unstyledSelect);
