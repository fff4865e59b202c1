import type { Meta } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { EditableList } from './examples/editable-list.js';
import editableList from './examples/editable-list.tsx?raw';
import { EditableShipments } from './examples/editable-shipments.js';
import editableShipments from './examples/editable-shipments.tsx?raw';
import { OwnEditor } from './examples/own-editor.js';
import ownEditor from './examples/own-editor.tsx?raw';
import { SlowSaves } from './examples/slow-saves.js';
import slowSaves from './examples/slow-saves.tsx?raw';
import { UnstyledEditor } from './examples/unstyled-editor.js';
import unstyledEditor from './examples/unstyled-editor.tsx?raw';

export default { title: 'Collections/Editing' } satisfies Meta;

export const Editors = example(EditableShipments, editableShipments);
export const Async = example(SlowSaves, slowSaves);
export const Own = example(OwnEditor, ownEditor);
export const InAList = example(EditableList, editableList);
export const Unstyled = example(UnstyledEditor, unstyledEditor);
