import type { Wording } from '@rolltop/validation/internal';

/** What a hook does to the field, view model or check that it shows. */
export interface Hosted {
  /** Takes the provider's language, where none was given. */
  follow(wording: Wording): void;
  /** Aborts the async rules that are under way. */
  cancel(): void;
}

/** The side of `model` that its public type leaves out. */
export function hosted(model: object): Hosted {
  if ('follow' in model && 'cancel' in model) return model as Hosted;
  throw new TypeError('Rolltop: this hook needs what createViewModel, createCheck or createCheckGroup returns.');
}
