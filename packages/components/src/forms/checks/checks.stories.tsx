import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { Budget } from './examples/budget.js';
import budget from './examples/budget.tsx?raw';

export default { title: 'Validation/Checks' } satisfies Meta;

export const Modes = example(Budget, budget);
