import type { Meta } from '@storybook/react-vite';
import { CheckboxGroup } from 'rolltop';
import { example } from '#storybook/example.js';
import { NoticeChannels } from './examples/notice-channels.js';
import noticeChannels from './examples/notice-channels.tsx?raw';
import { UnstyledCheckboxGroup } from './examples/unstyled-checkbox-group.js';
import unstyledCheckboxGroup from './examples/unstyled-checkbox-group.tsx?raw';

export default { title: 'Inputs/CheckboxGroup', component: CheckboxGroup } satisfies Meta;

export const Channels = example(NoticeChannels, noticeChannels);
export const Unstyled = example(UnstyledCheckboxGroup, unstyledCheckboxGroup);
