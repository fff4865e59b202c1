import type { Meta } from '@storybook/react-vite';
import { RadioGroup } from 'rolltop';
import { example } from '#storybook/example.js';
import { ShippingService } from './examples/shipping-service.js';
import shippingService from './examples/shipping-service.tsx?raw';
import { UnstyledRadioGroup } from './examples/unstyled-radio-group.js';
import unstyledRadioGroup from './examples/unstyled-radio-group.tsx?raw';

export default { title: 'Inputs/RadioGroup', component: RadioGroup } satisfies Meta;

export const Shipping = example(ShippingService, shippingService);
export const Unstyled = example(UnstyledRadioGroup, unstyledRadioGroup);
