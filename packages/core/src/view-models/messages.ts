import type { Catalog } from '@rolltop/validation/internal';

export const viewModelMessages: Catalog<'validation.saveFailed'> = {
  en: { 'validation.saveFailed': 'The changes could not be saved. Try again.' },
  es: { 'validation.saveFailed': 'No se pudieron guardar los cambios. Inténtelo de nuevo.' },
};
