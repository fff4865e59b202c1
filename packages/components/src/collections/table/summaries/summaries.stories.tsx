import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { GateCounts } from './examples/gate-counts.js';
import gateCounts from './examples/gate-counts.tsx?raw';

export default { title: 'Collections/Summaries' } satisfies Meta;

export const Live = example(GateCounts, gateCounts);
