import { beforeAll } from 'vitest';
import { cdp } from 'vitest/browser';
import { failOnConsoleErrors } from './console.js';

failOnConsoleErrors();

// Chromium holds a file descriptor for each module that a test file has loaded until it next collects garbage. That is
// hundreds a file, and a page that runs out of them crashes.
beforeAll(() => cdp().send('HeapProfiler.collectGarbage'));
