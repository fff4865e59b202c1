import type { Finding } from '@rolltop/validation/internal';
import type { ParseFailure } from './converter.js';
import { converterMessages } from './messages.js';

/** A converter's refusal as an error that `toIssue` can word. */
export function failureFinding({ code = 'format', message, params = {} }: ParseFailure): Finding {
  return { code, message, params, severity: 'error', path: [], catalog: converterMessages };
}
