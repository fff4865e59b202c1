import type { Meta } from '@storybook/react-vite';
import { Gallery } from 'rolltop';
import { example } from '#storybook/example.js';
import { ChartPalettes } from './examples/chart-palettes.js';
import chartPalettes from './examples/chart-palettes.tsx?raw';
import { UnstyledGallery } from './examples/unstyled-gallery.js';
import unstyledGallery from './examples/unstyled-gallery.tsx?raw';

export default { title: 'Desktop/Gallery', component: Gallery } satisfies Meta;

export const Palettes = example(ChartPalettes, chartPalettes);
export const Unstyled = example(UnstyledGallery, unstyledGallery);
