import type { Meta } from '@storybook/react-vite';
import { RangeSlider } from 'rolltop';
import { example } from '#storybook/example.js';
import { DeliveryWindow } from './examples/delivery-window.js';
import deliveryWindow from './examples/delivery-window.tsx?raw';
import { PriceFilter } from './examples/price-filter.js';
import priceFilter from './examples/price-filter.tsx?raw';
import { UnstyledRangeSlider } from './examples/unstyled-range-slider.js';
import unstyledRangeSlider from './examples/unstyled-range-slider.tsx?raw';

export default { title: 'Inputs/RangeSlider', component: RangeSlider } satisfies Meta;

export const Basic = example(PriceFilter, priceFilter);
export const SnapToTicks = example(DeliveryWindow, deliveryWindow);
export const Unstyled = example(UnstyledRangeSlider, unstyledRangeSlider);
