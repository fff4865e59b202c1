import type { Meta } from '@storybook/react-vite';
import { Embed } from 'rolltop';
import { example } from '#storybook/example.js';
import { PlainPageFrame } from './examples/plain-page-frame.js';
import plainPage from './examples/plain-page.ts?raw';
import { ThreeWorlds } from './examples/three-worlds.js';
import threeWorlds from './examples/three-worlds.tsx?raw';
import { UnstyledEmbed } from './examples/unstyled-embed.js';
import unstyledEmbed from './examples/unstyled-embed.tsx?raw';

export default { title: 'Desktop/Embed', component: Embed } satisfies Meta;

export const Switchboard = example(ThreeWorlds, threeWorlds);
export const PlainPage = example(PlainPageFrame, plainPage);
export const Unstyled = example(UnstyledEmbed, unstyledEmbed);
