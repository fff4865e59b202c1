import type { Meta, StoryObj } from '@storybook/react-vite';
import { Popover } from 'rolltop';
import { example } from '#storybook/example.js';
import { SharePopover } from './examples/share-popover.js';
import sharePopover from './examples/share-popover.tsx?raw';
import { UnstyledPopover } from './examples/unstyled-popover.js';
import unstyledPopover from './examples/unstyled-popover.tsx?raw';

export default { title: 'Popups/Popover', component: Popover } satisfies Meta;

export const Basic = example(SharePopover, sharePopover);
export const Unstyled = example(UnstyledPopover, unstyledPopover);

export const Opened: StoryObj = {
  ...Basic,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Share' }));
  },
};
