import type { Meta } from '@storybook/react-vite';
import { Login } from 'rolltop';
import { example } from '#storybook/example.js';
import { HarbourLogin } from './examples/harbour-login.js';
import harbourLogin from './examples/harbour-login.tsx?raw';
import { TerminalLogin } from './examples/terminal-login.js';
import terminalLogin from './examples/terminal-login.tsx?raw';

export default { title: 'Forms/Login', component: Login } satisfies Meta;

export const Basic = example(HarbourLogin, harbourLogin);
export const Terminal = example(TerminalLogin, terminalLogin);
