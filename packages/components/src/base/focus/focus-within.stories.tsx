import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { TaskDraft } from './examples/task-draft.js';
import taskDraft from './examples/task-draft.tsx?raw';

export default { title: 'Inputs/Focus within' } satisfies Meta;

export const Draft = example(TaskDraft, taskDraft);
