import type { Meta, StoryObj } from '@storybook/react-vite';
import { ContextMenu } from 'rolltop';
import { example } from '#storybook/example.js';
import { FloorPlan } from './examples/floor-plan.js';
import floorPlan from './examples/floor-plan.tsx?raw';
import { OrderRowMenu } from './examples/order-row-menu.js';
import orderRowMenu from './examples/order-row-menu.tsx?raw';
import { UnstyledContextMenu } from './examples/unstyled-context-menu.js';
import unstyledContextMenu from './examples/unstyled-context-menu.tsx?raw';

export default { title: 'Popups/ContextMenu', component: ContextMenu } satisfies Meta;

export const Basic = example(FloorPlan, floorPlan);
export const Rows = example(OrderRowMenu, orderRowMenu);
export const Unstyled = example(UnstyledContextMenu, unstyledContextMenu);

export const Opened: StoryObj = {
  ...Basic,
  async play({ canvas, userEvent }) {
    const target = await canvas.findByRole('region');
    await userEvent.pointer({ keys: '[MouseRight]', target, coords: { clientX: 420, clientY: 70 } });
  },
};

export const RowsOpened: StoryObj = {
  ...Rows,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByText('Okafor & Sons'));
    await userEvent.keyboard('{Shift>}{F10}{/Shift}');
    await canvas.findByRole('menu');
  },
};
