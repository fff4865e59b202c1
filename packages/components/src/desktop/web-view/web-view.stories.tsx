import type { Meta } from '@storybook/react-vite';
import { WebView } from 'rolltop';
import { example } from '#storybook/example.js';
import { InvoiceViewer } from './examples/invoice-viewer.js';
import invoiceViewer from './examples/invoice-viewer.tsx?raw';
import { RefusedAddress } from './examples/refused-address.js';
import refusedAddress from './examples/refused-address.tsx?raw';
import { UnstyledWebView } from './examples/unstyled-web-view.js';
import unstyledWebView from './examples/unstyled-web-view.tsx?raw';

export default { title: 'Desktop/WebView', component: WebView } satisfies Meta;

export const Invoice = example(InvoiceViewer, invoiceViewer);
export const Refused = example(RefusedAddress, refusedAddress);
export const Unstyled = example(UnstyledWebView, unstyledWebView);
