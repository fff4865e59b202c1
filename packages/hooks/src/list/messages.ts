export const listMessages = {
  en: { 'list.empty': 'No items' },
  es: { 'list.empty': 'No hay elementos' },
};
