import type { ReactNode } from 'react';

export const NAMES = Array.from({ length: 1000 }, (_, at) => `field${at}`);
export const MIN_LENGTH = 3;
export const REQUIRED = 'Fill this in.';
export const TOO_SHORT = 'Use at least 3 characters.';

export function check(value: string): string | undefined {
  return value === '' ? REQUIRED : value.length < MIN_LENGTH ? TOO_SHORT : undefined;
}

/** How many fields have rendered since it was last reset. */
export const renders = { count: 0 };

/** The same markup for every contender. */
export function frame(name: string, input: ReactNode, error: string | undefined): ReactNode {
  renders.count++;
  return (
    <div>
      <label>
        {name} {input}
      </label>
      {error && <span role="alert">{error}</span>}
    </div>
  );
}
