import { format } from 'vitest/internal/browser';
import { afterEach, beforeEach, expect } from 'vitest';

let logged = [];
const { error, warn } = console;

/** Makes each test of the current file fail on a console error or warning. */
export function failOnConsoleErrors() {
  beforeEach(() => {
    logged = [];
    console.error = console.warn = (...parts) => logged.push(format(...parts));
  });

  afterEach(() => {
    Object.assign(console, { error, warn });
    expect(logged, 'console errors and warnings').toEqual([]);
  });
}

/** Hands over what was logged so far, for a test that expects it. Anything left fails the test. */
export const takeLogged = () => logged.splice(0);
