import type { LanguageSettings } from '@rolltop/validation/internal';

/** The methods that hooks call on a field, view model or check. The public types leave them out. */
export interface ModelInternals {
  /** Sets the provider's locale and messages, which apply wherever the model has none of its own. */
  inheritLanguage(settings: LanguageSettings): void;
  /** Aborts the async rules in progress. */
  cancel(): void;
}

/** Returns `model` typed with its internal methods. Throws for an object that Rolltop did not create. */
export function internalsOf(model: object): ModelInternals {
  if ('inheritLanguage' in model && 'cancel' in model) return model as ModelInternals;
  throw new TypeError('Rolltop: this hook needs what createViewModel, createCheck or createCheckGroup returns.');
}
