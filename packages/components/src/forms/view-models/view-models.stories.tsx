import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { Invoice } from './examples/invoice.js';
import invoice from './examples/invoice.tsx?raw';
import { SignUp } from './examples/sign-up.js';
import signUp from './examples/sign-up.tsx?raw';

export default { title: 'Validation/View models' } satisfies Meta;

export const Account = example(SignUp, signUp);
export const RepeatedRows = example(Invoice, invoice);
