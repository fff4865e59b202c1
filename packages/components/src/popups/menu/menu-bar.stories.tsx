import type { Meta, StoryObj } from '@storybook/react-vite';
import { MenuBar } from 'rolltop';
import { example } from '#storybook/example.js';
import { EditorMenuBar } from './examples/editor-menu-bar.js';
import editorMenuBar from './examples/editor-menu-bar.tsx?raw';
import { UnstyledMenuBar } from './examples/unstyled-menu-bar.js';
import unstyledMenuBar from './examples/unstyled-menu-bar.tsx?raw';

export default { title: 'Popups/MenuBar', component: MenuBar } satisfies Meta;

export const Basic = example(EditorMenuBar, editorMenuBar);
export const Unstyled = example(UnstyledMenuBar, unstyledMenuBar);

export const Opened: StoryObj = {
  ...Basic,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('menuitem', { name: 'File' }));
  },
};
