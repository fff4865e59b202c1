import type { Meta } from '@storybook/react-vite';
import { ToggleButton } from 'rolltop';
import { example } from '#storybook/example.js';
import { LogOptions } from './examples/log-options.js';
import logOptions from './examples/log-options.tsx?raw';
import { UnstyledToggleButton } from './examples/unstyled-toggle-button.js';
import unstyledToggleButton from './examples/unstyled-toggle-button.tsx?raw';

export default { title: 'Buttons/ToggleButton', component: ToggleButton } satisfies Meta;

export const Basic = example(LogOptions, logOptions);
export const Unstyled = example(UnstyledToggleButton, unstyledToggleButton);
