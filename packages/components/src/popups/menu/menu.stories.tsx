import type { Meta, StoryObj } from '@storybook/react-vite';
import { Menu } from 'rolltop';
import { example } from '#storybook/example.js';
import { ExportMenu } from './examples/export-menu.js';
import exportMenu from './examples/export-menu.tsx?raw';
import { TaskMenu } from './examples/task-menu.js';
import taskMenu from './examples/task-menu.tsx?raw';
import { UnstyledMenu } from './examples/unstyled-menu.js';
import unstyledMenu from './examples/unstyled-menu.tsx?raw';

export default { title: 'Popups/Menu', component: Menu } satisfies Meta;

export const FromJsx = example(TaskMenu, taskMenu);
export const FromData = example(ExportMenu, exportMenu);
export const Unstyled = example(UnstyledMenu, unstyledMenu);

export const Opened: StoryObj = {
  ...FromJsx,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Task' }));
    await userEvent.click(await canvas.findByRole('menuitem', { name: 'Move to' }));
  },
};
