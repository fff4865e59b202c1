export const summaryMessages = {
  en: {
    'summary.count': 'Count',
    'summary.excluded': 'Left out of the summaries',
    'summary.included': 'Counted in the summaries',
    'summary.max': 'Max',
    'summary.mean': 'Mean',
    'summary.min': 'Min',
    'summary.sum': 'Total',
  },
  es: {
    'summary.count': 'Recuento',
    'summary.excluded': 'Fuera de los resúmenes',
    'summary.included': 'Cuenta en los resúmenes',
    'summary.max': 'Máx.',
    'summary.mean': 'Media',
    'summary.min': 'Mín.',
    'summary.sum': 'Total',
  },
};
