import type { Meta } from '@storybook/react-vite';
import { Toolbar } from 'rolltop';
import { example } from '#storybook/example.js';
import { FormatToolbar } from './examples/format-toolbar.js';
import formatToolbar from './examples/format-toolbar.tsx?raw';
import { UnstyledToolbar } from './examples/unstyled-toolbar.js';
import unstyledToolbar from './examples/unstyled-toolbar.tsx?raw';

export default { title: 'Buttons/Toolbar', component: Toolbar } satisfies Meta;

export const Formatting = example(FormatToolbar, formatToolbar);
export const Unstyled = example(UnstyledToolbar, unstyledToolbar);
