import { expect, test } from 'vitest';
import { run } from './run.js';

// Packing has built the layers.
test('the reports in api/ match the built packages', async () => {
  expect(await run('node', ['scripts/api/report.js'])).toBe('');
});
