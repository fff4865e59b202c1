import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '#storybook/example.js';
import { Playground as RulePlayground } from './examples/playground.js';
import playground from './examples/playground.tsx?raw';

export default { title: 'Validation/Rules' } satisfies Meta;

export const Playground: StoryObj = {
  ...example(RulePlayground, playground),
  async play({ canvas }) {
    await expect(canvas.getByRole('textbox', { name: 'Value' })).toHaveAccessibleDescription(/8/);
  },
};
