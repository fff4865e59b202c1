export const choiceMessages = {
  en: { 'choosing.clear': 'Clear', 'choosing.empty': 'No items' },
  es: { 'choosing.clear': 'Borrar', 'choosing.empty': 'No hay elementos' },
};
