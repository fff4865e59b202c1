export const dialogMessages = {
  en: { 'dialog.close': 'Close' },
  es: { 'dialog.close': 'Cerrar' },
};
