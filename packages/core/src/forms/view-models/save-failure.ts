import { fromErrorReply, ValidationError } from '@rolltop/validation';
import { translate, type Wording, wordLabel } from '@rolltop/validation/internal';
import type { Language } from '../checks/language.js';
import { viewModelMessages } from './messages.js';

/** How Chromium, Firefox, Safari and Node word a `fetch` that got no answer. */
const NETWORK_FAILURE = /^(Failed to fetch|NetworkError when|Load failed|fetch failed)/;

class StatusError extends Error {
  readonly status: number;

  constructor(response: Response, wording: Wording) {
    super(translate(viewModelMessages, 'save.status', { status: response.status }, wording), { cause: response });
    this.status = response.status;
  }
}

/** Throws if a save handler answered with a `Response` that failed, since `fetch` does not reject for one. */
export async function expectAccepted(answer: unknown, language: Language): Promise<void> {
  if (typeof Response === 'undefined' || !(answer instanceof Response) || answer.ok) return;
  const body: unknown = answer.status === 422 ? await answer.json().catch(() => undefined) : undefined;
  const issues = fromErrorReply(body);
  if (issues.length > 0) throw new ValidationError(issues);
  throw new StatusError(answer, language.current);
}

/** The errors that a request raises by itself, which browsers word in English whatever the page's language. */
function keyOf({ name, message }: Error): keyof typeof viewModelMessages.en | undefined {
  if (name === 'TypeError' && NETWORK_FAILURE.test(message)) return 'save.unreachable';
  if (name === 'SyntaxError' && message.includes('JSON')) return 'save.unreadable';
  if (name === 'TimeoutError') return 'save.timeout';
  return name === 'AbortError' ? 'save.aborted' : undefined;
}

/** Why a save failed, in the user's language. An app's own message stands as it is, or is a catalog key. */
export function describeSaveError(error: unknown, wording: Wording): string {
  if (error instanceof StatusError) {
    return translate(viewModelMessages, 'save.status', { status: error.status }, wording);
  }
  if (!(error instanceof Error)) return typeof error === 'string' ? wordLabel(error, wording) : '';
  const key = keyOf(error);
  return key ? translate(viewModelMessages, key, {}, wording) : wordLabel(error.message, wording);
}
