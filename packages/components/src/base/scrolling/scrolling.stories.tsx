import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { TenMillion } from './examples/ten-million.js';
import tenMillion from './examples/ten-million.tsx?raw';
import { TimesTable } from './examples/times-table.js';
import timesTable from './examples/times-table.tsx?raw';

export default { title: 'Collections/Cell reuse' } satisfies Meta;

export const Rows = example(TenMillion, tenMillion);
export const BothAxes = example(TimesTable, timesTable);
