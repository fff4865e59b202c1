import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { SharedShape } from './examples/shared-shape.js';
import sharedShape from './examples/shared-shape.tsx?raw';

export default { title: 'Validation/Sharing a shape with a server' } satisfies Meta;

export const Subscribe = example(SharedShape, sharedShape);
