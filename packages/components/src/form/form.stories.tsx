import type { Meta } from '@storybook/react-vite';
import { Form } from 'rolltop';
import { example } from '#storybook/example.js';
import { AccountForm } from './examples/account-form.js';
import accountForm from './examples/account-form.tsx?raw';
import { ContactForm } from './examples/contact-form.js';
import contactForm from './examples/contact-form.tsx?raw';
import { CountryEditor } from './examples/country-editor.js';
import countryEditor from './examples/country-editor.tsx?raw';
import { InvoiceForm } from './examples/invoice-form.js';
import invoiceForm from './examples/invoice-form.tsx?raw';
import { JsonForm } from './examples/json-form.js';
import jsonForm from './examples/json-form.tsx?raw';
import { OwnControl } from './examples/own-control.js';
import ownControl from './examples/own-control.tsx?raw';
import { UnstyledForm } from './examples/unstyled-form.js';
import unstyledForm from './examples/unstyled-form.tsx?raw';

export default { title: 'Forms/Form', component: Form } satisfies Meta;

export const Basic = example(ContactForm, contactForm);
export const Account = example(AccountForm, accountForm);
export const Country = example(CountryEditor, countryEditor);
export const Invoice = example(InvoiceForm, invoiceForm);
export const FromJson = example(JsonForm, jsonForm);
export const Custom = example(OwnControl, ownControl);
export const Unstyled = example(UnstyledForm, unstyledForm);
