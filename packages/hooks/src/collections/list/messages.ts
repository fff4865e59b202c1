export const listMessages = {
  en: { 'list.empty': 'No items', 'list.noMatches': 'No matching items' },
  es: { 'list.empty': 'No hay elementos', 'list.noMatches': 'Ningún elemento coincide' },
};
