import type { Finding } from '@rolltop/validation/internal';

/** The part of a field that takes a server's reply. */
export interface SentField {
  readonly hidden: boolean;
  setServerFindings(findings: readonly Finding[]): void;
  /** Visits this field and all those inside it. */
  forAll(visit: (field: SentField) => void): void;
}

/** A field at the moment it was sent to be saved. */
export interface Snapshot {
  readonly node: SentField;
  readonly value: unknown;
  readonly children?: ReadonlyMap<string, Snapshot>;
  /** Whether the field has been edited since. */
  readonly isOutdated?: () => boolean;
  /** Drops the edits made since. */
  readonly restore: () => void;
  /** Makes `value` the saved value. */
  readonly commit: () => void;
}
