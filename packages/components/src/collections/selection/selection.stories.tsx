import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { SailingDays } from './examples/sailing-days.js';
import sailingDays from './examples/sailing-days.tsx?raw';
import { SharedSelection } from './examples/shared-selection.js';
import sharedSelection from './examples/shared-selection.tsx?raw';

export default { title: 'Collections/Selection' } satisfies Meta;

export const Shared = example(SharedSelection, sharedSelection);
export const Unstyled = example(SailingDays, sailingDays);
