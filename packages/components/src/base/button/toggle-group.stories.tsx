import type { Meta } from '@storybook/react-vite';
import { ToggleGroup } from 'rolltop';
import { example } from '#storybook/example.js';
import { CalendarView } from './examples/calendar-view.js';
import calendarView from './examples/calendar-view.tsx?raw';
import { DeliveryDays } from './examples/delivery-days.js';
import deliveryDays from './examples/delivery-days.tsx?raw';
import { UnstyledToggleGroup } from './examples/unstyled-toggle-group.js';
import unstyledToggleGroup from './examples/unstyled-toggle-group.tsx?raw';

export default { title: 'Buttons/ToggleGroup', component: ToggleGroup } satisfies Meta;

export const One = example(CalendarView, calendarView);
export const Many = example(DeliveryDays, deliveryDays);
export const Unstyled = example(UnstyledToggleGroup, unstyledToggleGroup);
