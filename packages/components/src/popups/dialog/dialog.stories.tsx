import type { Meta, StoryObj } from '@storybook/react-vite';
import { Dialog } from 'rolltop';
import { example } from '#storybook/example.js';
import { PublishDialog } from './examples/publish-dialog.js';
import publishDialog from './examples/publish-dialog.tsx?raw';
import { UnstyledDialog } from './examples/unstyled-dialog.js';
import unstyledDialog from './examples/unstyled-dialog.tsx?raw';

export default { title: 'Popups/Dialog', component: Dialog } satisfies Meta;

export const Basic = example(PublishDialog, publishDialog);
export const Unstyled = example(UnstyledDialog, unstyledDialog);

export const Opened: StoryObj = {
  ...Basic,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Publish…' }));
  },
};
