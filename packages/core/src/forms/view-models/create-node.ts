import { GroupNode } from './group-node.js';
import { ListNode } from './list-node.js';
import type { CreateNode } from './parent-node.js';
import { ValueNode } from './value-node.js';

export const createNode: CreateNode = (definition, place, value) => {
  if (definition.kind === 'group') return new GroupNode(definition, place, value, createNode);
  if (definition.kind === 'list') return new ListNode(definition, place, value, createNode);
  return new ValueNode(definition, place, value);
};
