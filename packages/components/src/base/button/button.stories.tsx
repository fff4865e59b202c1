import type { Meta } from '@storybook/react-vite';
import { Button } from 'rolltop';
import { example } from '#storybook/example.js';
import { InvoiceActions } from './examples/invoice-actions.js';
import invoiceActions from './examples/invoice-actions.tsx?raw';
import { SaveButton } from './examples/save-button.js';
import saveButton from './examples/save-button.tsx?raw';
import { UnstyledButton } from './examples/unstyled-button.js';
import unstyledButton from './examples/unstyled-button.tsx?raw';

export default { title: 'Buttons/Button', component: Button } satisfies Meta;

export const Variants = example(InvoiceActions, invoiceActions);
export const Pending = example(SaveButton, saveButton);
export const Unstyled = example(UnstyledButton, unstyledButton);
