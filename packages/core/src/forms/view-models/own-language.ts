import type { LanguageSettings } from '@rolltop/validation/internal';
import { FieldNode } from './field-node.js';

/** The locale and messages set on the view model itself, without the provider's. The result is observable. */
export function ownLanguageOf(model: object): LanguageSettings {
  if (model instanceof FieldNode) return model.placement.scope.language.own;
  throw new TypeError('Rolltop: model must be what createViewModel returns.');
}
