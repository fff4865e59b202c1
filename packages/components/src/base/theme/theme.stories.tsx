import type { Meta } from '@storybook/react-vite';
import { RolltopProvider } from 'rolltop';
import { example } from '#storybook/example.js';
import { NestedThemes } from './examples/nested-themes.js';
import nestedThemes from './examples/nested-themes.tsx?raw';

export default { title: 'Guides/Theme', component: RolltopProvider } satisfies Meta;

export const Nested = example(NestedThemes, nestedThemes);
