import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { LoadingPlan } from './examples/loading-plan.js';
import loadingPlan from './examples/loading-plan.tsx?raw';

export default { title: 'Forms/Showing issues' } satisfies Meta;

export const Basic = example(LoadingPlan, loadingPlan);
