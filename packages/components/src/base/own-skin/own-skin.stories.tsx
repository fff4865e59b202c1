import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { Passage } from './examples/passage.js';
import passage from './examples/passage.tsx?raw';
import { Sailings } from './examples/sailings.js';
import sailings from './examples/sailings.tsx?raw';

export default { title: 'Guides/Building your own skin' } satisfies Meta;

export const Timetable = example(Sailings, sailings);
export const Booking = example(Passage, passage);
