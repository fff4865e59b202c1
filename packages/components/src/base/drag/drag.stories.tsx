import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { Chessboard } from './examples/chessboard.js';
import chessboard from './examples/chessboard.tsx?raw';
import { ShiftPlanner } from './examples/shift-planner.js';
import shiftPlanner from './examples/shift-planner.tsx?raw';

export default { title: 'Desktop/Drag and drop' } satisfies Meta;

export const Chess = example(Chessboard, chessboard);
export const MoveOrCopy = example(ShiftPlanner, shiftPlanner);
