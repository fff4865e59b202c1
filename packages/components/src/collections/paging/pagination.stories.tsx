import type { Meta } from '@storybook/react-vite';
import { Pagination } from 'rolltop';
import { example } from '#storybook/example.js';
import { HistoryPages } from './examples/history-pages.js';
import historyPages from './examples/history-pages.tsx?raw';
import { InvoicePages } from './examples/invoice-pages.js';
import invoicePages from './examples/invoice-pages.tsx?raw';
import { ResultLinks } from './examples/result-links.js';
import resultLinks from './examples/result-links.tsx?raw';
import { TipPages } from './examples/tip-pages.js';
import tipPages from './examples/tip-pages.tsx?raw';
import { UnstyledPagination } from './examples/unstyled-pagination.js';
import unstyledPagination from './examples/unstyled-pagination.tsx?raw';

export default { title: 'Navigation/Pagination', component: Pagination } satisfies Meta;

export const Basic = example(InvoicePages, invoicePages);
export const Bullets = example(TipPages, tipPages);
export const UnknownCount = example(HistoryPages, historyPages);
export const Links = example(ResultLinks, resultLinks);
export const Unstyled = example(UnstyledPagination, unstyledPagination);
