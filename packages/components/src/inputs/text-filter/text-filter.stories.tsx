import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { BankDetails } from './examples/bank-details.js';
import bankDetails from './examples/bank-details.tsx?raw';
import { UnstyledTextFilter } from './examples/unstyled-text-filter.js';
import unstyledTextFilter from './examples/unstyled-text-filter.tsx?raw';

export default { title: 'Inputs/Text filter' } satisfies Meta;

export const Filters = example(BankDetails, bankDetails);
export const Unstyled = example(UnstyledTextFilter, unstyledTextFilter);
