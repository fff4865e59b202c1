export const menuMessages = {
  en: { 'menu.context': 'Actions' },
  es: { 'menu.context': 'Acciones' },
};
