import type { Meta } from '@storybook/react-vite';
import { PasswordField } from 'rolltop';
import { example } from '#storybook/example.js';
import { ChoosePassword } from './examples/choose-password.js';
import choosePassword from './examples/choose-password.tsx?raw';
import { UnstyledPasswordField } from './examples/unstyled-password-field.js';
import unstyledPasswordField from './examples/unstyled-password-field.tsx?raw';

export default { title: 'Inputs/PasswordField', component: PasswordField } satisfies Meta;

export const NewPassword = example(ChoosePassword, choosePassword);
export const Unstyled = example(UnstyledPasswordField, unstyledPasswordField);
