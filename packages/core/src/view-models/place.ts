import type { Finding } from '@rolltop/validation/internal';
import type { Subject } from '../checks/trial.js';
import type { FieldNode } from './field-node.js';
import type { Scope } from './scope.js';

/** Where a field sits, and what its group decides about it. */
export interface Place {
  readonly scope: Scope;
  readonly parent?: Parent;
  /** Its name in its group. A row has the name of its list. */
  readonly name: string;
  readonly siblings?: Pick<Subject, 'fields' | 'labelOf'>;
  readonly hiddenWhen?: () => unknown;
  readonly readOnlyWhen?: () => unknown;
  readonly derive?: (layer: 'value' | 'saved') => unknown;
}

export interface Parent extends FieldNode {
  keyOf(child: FieldNode): string | number;
  /** Tells it, and the fields around it, that a field inside may show issues from now on. */
  expectIssuesInside(): void;
  /** What the rules of this and outer fields found about `child`. */
  findingsFor(child: FieldNode): readonly Finding[];
}
