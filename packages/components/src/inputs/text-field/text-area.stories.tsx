import type { Meta } from '@storybook/react-vite';
import { TextArea } from 'rolltop';
import { example } from '#storybook/example.js';
import { DeliveryNotes } from './examples/delivery-notes.js';
import deliveryNotes from './examples/delivery-notes.tsx?raw';
import { UnstyledTextArea } from './examples/unstyled-text-area.js';
import unstyledTextArea from './examples/unstyled-text-area.tsx?raw';

export default { title: 'Inputs/TextArea', component: TextArea } satisfies Meta;

export const Notes = example(DeliveryNotes, deliveryNotes);
export const Unstyled = example(UnstyledTextArea, unstyledTextArea);
