import type { FieldNode } from './field-node.js';

/** A field at the moment it was sent to be saved. */
export interface Snapshot {
  readonly node: FieldNode;
  readonly value: unknown;
  readonly children?: ReadonlyMap<string, Snapshot>;
  /** Whether the field has been edited since. */
  readonly isOutdated?: () => boolean;
  /** Drops the edits made since. */
  readonly restore: () => void;
  /** Makes `value` the saved value. */
  readonly commit: () => void;
}
