import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { TicketCommands } from './examples/ticket-commands.js';
import ticketCommands from './examples/ticket-commands.tsx?raw';

export default { title: 'Desktop/Commands' } satisfies Meta;

export const Ticket = example(TicketCommands, ticketCommands);
