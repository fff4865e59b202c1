import type { Wording } from '@rolltop/validation/internal';
import { FieldNode } from './field-node.js';

/** The locale and messages that were given to a view model itself. Reading it is observable. */
export function ownWordingOf(model: object): Wording {
  if (model instanceof FieldNode) return model.place.scope.language.own;
  throw new TypeError('Rolltop: model must be what createViewModel returns.');
}
