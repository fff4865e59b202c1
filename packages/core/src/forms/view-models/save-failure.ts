import { fromErrorReply, ValidationError } from '@rolltop/validation';
import { translate, type LanguageSettings, translateLabel } from '@rolltop/validation/internal';
import type { Language } from '../checks/language.js';
import { viewModelMessages } from './messages.js';

/** The messages that Chromium, Firefox, Safari and Node give a `fetch` that got no response. */
const NETWORK_FAILURE = /^(Failed to fetch|NetworkError when|Load failed|fetch failed)/;

class StatusError extends Error {
  readonly status: number;

  constructor(response: Response, settings: LanguageSettings) {
    super(translate(viewModelMessages, 'save.status', { status: response.status }, settings), { cause: response });
    this.status = response.status;
  }
}

/** Throws if a save handler returned a failed `Response`, because `fetch` does not reject on an error status. */
export async function expectAccepted(result: unknown, language: Language): Promise<void> {
  if (typeof Response === 'undefined' || !(result instanceof Response) || result.ok) return;
  const body: unknown = result.status === 422 ? await result.json().catch(() => undefined) : undefined;
  const issues = fromErrorReply(body);
  if (issues.length > 0) throw new ValidationError(issues);
  throw new StatusError(result, language.current);
}

/** The message key for an error that `fetch` itself raises. Browsers write those in English in every locale. */
function messageKeyOf({ name, message }: Error): keyof typeof viewModelMessages.en | undefined {
  if (name === 'TypeError' && NETWORK_FAILURE.test(message)) return 'save.unreachable';
  if (name === 'SyntaxError' && message.includes('JSON')) return 'save.unreadable';
  if (name === 'TimeoutError') return 'save.timeout';
  return name === 'AbortError' ? 'save.aborted' : undefined;
}

/** Why a save failed, in the user's language. An app's own message is shown as it is, unless it is a catalog key. */
export function describeSaveError(error: unknown, settings: LanguageSettings): string {
  if (error instanceof StatusError) {
    return translate(viewModelMessages, 'save.status', { status: error.status }, settings);
  }
  if (!(error instanceof Error)) return typeof error === 'string' ? translateLabel(error, settings) : '';
  const key = messageKeyOf(error);
  return key ? translate(viewModelMessages, key, {}, settings) : translateLabel(error.message, settings);
}
