import type { Meta } from '@storybook/react-vite';
import { Spreadsheet } from 'rolltop';
import { example } from '#storybook/example.js';
import { Budget } from './examples/budget.js';
import budget from './examples/budget.tsx?raw';
import { CargoReport } from './examples/cargo-report.js';
import cargoReport from './examples/cargo-report.tsx?raw';
import { OpenFile } from './examples/open-file.js';
import openFile from './examples/open-file.tsx?raw';
import { StoredSheet } from './examples/stored-sheet.js';
import storedSheet from './examples/stored-sheet.tsx?raw';
import { UnstyledSpreadsheet } from './examples/unstyled-spreadsheet.js';
import unstyledSpreadsheet from './examples/unstyled-spreadsheet.tsx?raw';

export default { title: 'Spreadsheet/Spreadsheet', component: Spreadsheet } satisfies Meta;

export const Basic = example(Budget, budget);
export const Report = example(CargoReport, cargoReport);
export const Csv = example(OpenFile, openFile);
export const Stored = example(StoredSheet, storedSheet);
export const Unstyled = example(UnstyledSpreadsheet, unstyledSpreadsheet);
