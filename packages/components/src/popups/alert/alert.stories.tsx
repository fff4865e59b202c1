import type { Meta, StoryObj } from '@storybook/react-vite';
import { Alert } from 'rolltop';
import { example } from '#storybook/example.js';
import { ConfirmDelete } from './examples/confirm-delete.js';
import confirmDelete from './examples/confirm-delete.tsx?raw';
import { ImportIssues } from './examples/import-issues.js';
import importIssues from './examples/import-issues.tsx?raw';
import { UnstyledAlert } from './examples/unstyled-alert.js';
import unstyledAlert from './examples/unstyled-alert.tsx?raw';

export default { title: 'Popups/Alert', component: Alert } satisfies Meta;

export const Confirmation = example(ConfirmDelete, confirmDelete);
export const Issues = example(ImportIssues, importIssues);
export const Unstyled = example(UnstyledAlert, unstyledAlert);

export const ConfirmationOpened: StoryObj = {
  ...Confirmation,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Delete invoices…' }));
  },
};

export const IssuesOpened: StoryObj = {
  ...Issues,
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Import customers' }));
  },
};
