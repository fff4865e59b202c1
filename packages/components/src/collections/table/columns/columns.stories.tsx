import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { ArrangedColumns } from './examples/arranged-columns.js';
import arrangedColumns from './examples/arranged-columns.tsx?raw';
import { SavedState } from './examples/saved-state.js';
import savedState from './examples/saved-state.tsx?raw';

export default { title: 'Collections/Columns' } satisfies Meta;

export const Arranged = example(ArrangedColumns, arrangedColumns);
export const Saved = example(SavedState, savedState);
