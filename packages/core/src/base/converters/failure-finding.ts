import type { Finding } from '@rolltop/validation/internal';
import type { ParseFailure } from './converter.js';
import { converterMessages } from './messages.js';

/** A converter's refusal as an error that `toIssue` can word. */
export function failureFinding({ code = 'format', message, params = {} }: ParseFailure): Finding {
  // A date is refused under one code, with a wording for each cause.
  const variant = code === 'dateFormat' && typeof params.cause === 'string' ? params.cause : undefined;
  return { code, variant, message, params, severity: 'error', path: [], catalog: converterMessages };
}
