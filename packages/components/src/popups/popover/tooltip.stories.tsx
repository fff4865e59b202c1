import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tooltip } from 'rolltop';
import { example } from '#storybook/example.js';
import { ReportTooltips } from './examples/report-tooltips.js';
import reportTooltips from './examples/report-tooltips.tsx?raw';
import { UnstyledTooltip } from './examples/unstyled-tooltip.js';
import unstyledTooltip from './examples/unstyled-tooltip.tsx?raw';

export default { title: 'Popups/Tooltip', component: Tooltip } satisfies Meta;

export const Basic = example(ReportTooltips, reportTooltips);
export const Unstyled = example(UnstyledTooltip, unstyledTooltip);

export const Opened: StoryObj = {
  ...Basic,
  async play({ canvas, userEvent }) {
    await userEvent.hover(await canvas.findByRole('button', { name: 'Submit' }));
    await canvas.findByRole('tooltip');
  },
};
