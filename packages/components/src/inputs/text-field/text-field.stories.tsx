import type { Meta } from '@storybook/react-vite';
import { TextField } from 'rolltop';
import { example } from '#storybook/example.js';
import { ContactFields } from './examples/contact-fields.js';
import contactFields from './examples/contact-fields.tsx?raw';
import { UnstyledTextField } from './examples/unstyled-text-field.js';
import unstyledTextField from './examples/unstyled-text-field.tsx?raw';

export default { title: 'Inputs/TextField', component: TextField } satisfies Meta;

export const Contact = example(ContactFields, contactFields);
export const Unstyled = example(UnstyledTextField, unstyledTextField);
