export const embedMessages = {
  en: { 'embed.failed': 'This part stopped working.', 'embed.retry': 'Try again' },
  es: { 'embed.failed': 'Esta parte ha dejado de funcionar.', 'embed.retry': 'Reintentar' },
};
