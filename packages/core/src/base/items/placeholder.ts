/** Stands in for a row that has not loaded. A placeholder is never passed to the app. */
export class Placeholder {
  readonly index: number;
  readonly failed: boolean;

  constructor(index: number, failed: boolean) {
    this.index = index;
    this.failed = failed;
  }
}

export const isPlaceholder = (item: unknown): item is Placeholder => item instanceof Placeholder;
