import type { Meta } from '@storybook/react-vite';
import { Switch } from 'rolltop';
import { example } from '#storybook/example.js';
import { SyncSettings } from './examples/sync-settings.js';
import syncSettings from './examples/sync-settings.tsx?raw';
import { UnstyledSwitch } from './examples/unstyled-switch.js';
import unstyledSwitch from './examples/unstyled-switch.tsx?raw';

export default { title: 'Inputs/Switch', component: Switch } satisfies Meta;

export const Settings = example(SyncSettings, syncSettings);
export const Unstyled = example(UnstyledSwitch, unstyledSwitch);
