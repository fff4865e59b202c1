import type { Meta } from '@storybook/react-vite';
import { Ribbon } from 'rolltop';
import { example } from '#storybook/example.js';
import { MailRibbon } from './examples/mail-ribbon.js';
import mailRibbon from './examples/mail-ribbon.tsx?raw';
import { UnstyledRibbon } from './examples/unstyled-ribbon.js';
import unstyledRibbon from './examples/unstyled-ribbon.tsx?raw';
import { WordProcessor } from './examples/word-processor.js';
import wordProcessor from './examples/word-processor.tsx?raw';

export default { title: 'Desktop/Ribbon', component: Ribbon } satisfies Meta;

export const Writer = example(WordProcessor, wordProcessor);
export const Mail = example(MailRibbon, mailRibbon);
export const Unstyled = example(UnstyledRibbon, unstyledRibbon);
