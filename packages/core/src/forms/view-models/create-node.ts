import { GroupNode } from './group-node.js';
import { ListNode } from './list-node.js';
import type { CreateNode } from './parent-node.js';
import { ValueNode } from './value-node.js';

export const createNode: CreateNode = (definition, placement, value) => {
  if (definition.kind === 'group') return new GroupNode(definition, placement, value, createNode);
  if (definition.kind === 'list') return new ListNode(definition, placement, value, createNode);
  return new ValueNode(definition, placement, value);
};
