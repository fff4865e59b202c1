import type { Finding } from '@rolltop/validation/internal';

/** What a field needs to receive the issues in a server's reply. */
export interface SentField {
  readonly hidden: boolean;
  setServerFindings(findings: readonly Finding[]): void;
  /** Visits this field and all its descendants. */
  forEachNode(visit: (field: SentField) => void): void;
}

/** A field at the moment it was sent to be saved. */
export interface SaveSnapshot {
  readonly node: SentField;
  readonly value: unknown;
  readonly children?: ReadonlyMap<string, SaveSnapshot>;
  /** Whether the field has been edited since the snapshot. */
  readonly isOutdated?: () => boolean;
  /** Discards the edits made since the snapshot. */
  readonly restore: () => void;
  /** Makes `value` the saved value. */
  readonly commit: () => void;
}
