import type { Meta } from '@storybook/react-vite';
import { DatePicker } from 'rolltop';
import { example } from '#storybook/example.js';
import { BirthDate } from './examples/birth-date.js';
import birthDate from './examples/birth-date.tsx?raw';
import { DeliveryDate } from './examples/delivery-date.js';
import deliveryDate from './examples/delivery-date.tsx?raw';
import { UnstyledDatePicker } from './examples/unstyled-date-picker.js';
import unstyledDatePicker from './examples/unstyled-date-picker.tsx?raw';

export default { title: 'Inputs/DatePicker', component: DatePicker } satisfies Meta;

export const Basic = example(BirthDate, birthDate);
export const Limits = example(DeliveryDate, deliveryDate);
export const Unstyled = example(UnstyledDatePicker, unstyledDatePicker);
