import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { BerthPlan } from './examples/berth-plan.js';
import berthPlan from './examples/berth-plan.tsx?raw';
import { UnstyledColumns } from './examples/unstyled-columns.js';
import unstyledColumns from './examples/unstyled-columns.tsx?raw';

export default { title: 'Desktop/Column selection' } satisfies Meta;

export const Plan = example(BerthPlan, berthPlan);
export const Unstyled = example(UnstyledColumns, unstyledColumns);
