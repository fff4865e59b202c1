import type { Meta } from '@storybook/react-vite';
import { Tabs } from 'rolltop';
import { example } from '#storybook/example.js';
import { OrderTabs } from './examples/order-tabs.js';
import orderTabs from './examples/order-tabs.tsx?raw';
import { SettingsTabs } from './examples/settings-tabs.js';
import settingsTabs from './examples/settings-tabs.tsx?raw';
import { UnstyledTabs } from './examples/unstyled-tabs.js';
import unstyledTabs from './examples/unstyled-tabs.tsx?raw';

export default { title: 'Navigation/Tabs', component: Tabs } satisfies Meta;

export const Basic = example(OrderTabs, orderTabs);
export const Vertical = example(SettingsTabs, settingsTabs);
export const Unstyled = example(UnstyledTabs, unstyledTabs);
