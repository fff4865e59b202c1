import type { Meta } from '@storybook/react-vite';
import { Checkbox } from 'rolltop';
import { example } from '#storybook/example.js';
import { AllRights } from './examples/all-rights.js';
import allRights from './examples/all-rights.tsx?raw';
import { OrderOptions } from './examples/order-options.js';
import orderOptions from './examples/order-options.tsx?raw';
import { UnstyledCheckbox } from './examples/unstyled-checkbox.js';
import unstyledCheckbox from './examples/unstyled-checkbox.tsx?raw';

export default { title: 'Inputs/Checkbox', component: Checkbox } satisfies Meta;

export const States = example(OrderOptions, orderOptions);
export const Mixed = example(AllRights, allRights);
export const Unstyled = example(UnstyledCheckbox, unstyledCheckbox);
