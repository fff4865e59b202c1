export const webViewMessages = {
  en: {
    'webView.loading': 'Loading the page',
    'webView.retry': 'Try again',
    'webView.refused': 'Only http and https addresses can be shown here.',
    'webView.timeout': 'The page took too long to load.',
    'webView.unreachable': 'The page could not be loaded.',
    'webView.status': 'The server answered with error {status}.',
    'webView.no-bridge': 'The page did not answer.',
  },
  es: {
    'webView.loading': 'Cargando la página',
    'webView.retry': 'Reintentar',
    'webView.refused': 'Aquí solo se pueden mostrar direcciones http y https.',
    'webView.timeout': 'La página ha tardado demasiado en cargarse.',
    'webView.unreachable': 'No se ha podido cargar la página.',
    'webView.status': 'El servidor ha respondido con el error {status}.',
    'webView.no-bridge': 'La página no ha respondido.',
  },
};
