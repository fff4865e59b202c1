import type { Meta } from '@storybook/react-vite';
import { Slider } from 'rolltop';
import { example } from '#storybook/example.js';
import { Equalizer } from './examples/equalizer.js';
import equalizer from './examples/equalizer.tsx?raw';
import { PrintSettings } from './examples/print-settings.js';
import printSettings from './examples/print-settings.tsx?raw';
import { UnstyledSlider } from './examples/unstyled-slider.js';
import unstyledSlider from './examples/unstyled-slider.tsx?raw';

export default { title: 'Inputs/Slider', component: Slider } satisfies Meta;

export const Basic = example(PrintSettings, printSettings);
export const Vertical = example(Equalizer, equalizer);
export const Unstyled = example(UnstyledSlider, unstyledSlider);
