import type { Finding } from '@rolltop/validation/internal';
import type { ParseFailure } from './converter.js';
import { converterMessages } from './messages.js';

/** Turns a parse failure into an error finding, which `toIssue` can translate. */
export function failureFinding({ code = 'format', message, params = {} }: ParseFailure): Finding {
  // All date failures share one code, with a message variant for each cause.
  const variant = code === 'dateFormat' && typeof params.cause === 'string' ? params.cause : undefined;
  return { code, variant, message, params, severity: 'error', path: [], catalog: converterMessages };
}
