import type { Meta } from '@storybook/react-vite';
import { RowDrag } from 'rolltop';
import { example } from '#storybook/example.js';
import { DeliveryRoute } from './examples/delivery-route.js';
import deliveryRoute from './examples/delivery-route.tsx?raw';
import { ProjectFiles } from './examples/project-files.js';
import projectFiles from './examples/project-files.tsx?raw';
import { UnstyledRowDrag } from './examples/unstyled-row-drag.js';
import unstyledRowDrag from './examples/unstyled-row-drag.tsx?raw';

export default { title: 'Desktop/RowDrag', component: RowDrag } satisfies Meta;

export const Route = example(DeliveryRoute, deliveryRoute);
export const Files = example(ProjectFiles, projectFiles);
export const Unstyled = example(UnstyledRowDrag, unstyledRowDrag);
