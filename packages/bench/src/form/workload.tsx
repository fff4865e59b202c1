import type { ReactNode } from 'react';

export const NAMES = Array.from({ length: 1000 }, (_, at) => `field${at}`);
export const MIN_LENGTH = 3;
export const REQUIRED = 'Fill this in.';
export const TOO_SHORT = 'Use at least 3 characters.';

export function check(value: string): string | undefined {
  return value === '' ? REQUIRED : value.length < MIN_LENGTH ? TOO_SHORT : undefined;
}

/** The same markup for every contender. */
export function frame(name: string, input: ReactNode, error: string | undefined): ReactNode {
  return (
    <div data-field>
      <label>
        {name} {input}
      </label>
      {error && <span role="alert">{error}</span>}
    </div>
  );
}

/** Chromium takes quadratic time over inputs that are appended straight to a form, which would drown the libraries. */
export function Fields({ children }: { children: ReactNode }): ReactNode {
  return (
    <form>
      <div>{children}</div>
    </form>
  );
}
