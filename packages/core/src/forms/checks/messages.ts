import type { Catalog } from '@rolltop/validation/internal';

export const checkMessages: Catalog<'validation.checkFailed'> = {
  en: { 'validation.checkFailed': '{label} could not be checked. Try again.' },
  es: { 'validation.checkFailed': '{label} no se pudo comprobar. Inténtelo de nuevo.' },
};
