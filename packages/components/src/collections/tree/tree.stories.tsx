import type { Meta } from '@storybook/react-vite';
import { Tree } from 'rolltop';
import { example } from '#storybook/example.js';
import { FileTable } from './examples/file-table.js';
import fileTable from './examples/file-table.tsx?raw';
import { FileTree } from './examples/file-tree.js';
import fileTree from './examples/file-tree.tsx?raw';
import { NavigationTree } from './examples/navigation-tree.js';
import navigationTree from './examples/navigation-tree.tsx?raw';
import { PermissionTree } from './examples/permission-tree.js';
import permissionTree from './examples/permission-tree.tsx?raw';
import { UnstyledTree } from './examples/unstyled-tree.js';
import unstyledTree from './examples/unstyled-tree.tsx?raw';
import { YardTree } from './examples/yard-tree.js';
import yardTree from './examples/yard-tree.tsx?raw';

export default { title: 'Collections/Tree', component: Tree } satisfies Meta;

export const Files = example(FileTree, fileTree);
export const Checkboxes = example(PermissionTree, permissionTree);
export const OnDemand = example(YardTree, yardTree);
export const Navigation = example(NavigationTree, navigationTree);
export const InATable = example(FileTable, fileTable);
export const Unstyled = example(UnstyledTree, unstyledTree);
