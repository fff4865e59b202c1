export const comboBoxMessages = {
  en: {
    'comboBox.toggle': 'Show the list',
    'comboBox.loading': 'Loading…',
    'comboBox.noMatches': 'No matches',
    'comboBox.failed': 'The items could not be loaded.',
    'comboBox.retry': 'Try again',
    'comboBox.notChosen': 'Choose an item from the list.',
    'comboBox.stillLoading': 'The list is still loading. Try again in a moment.',
    'comboBox.count': { one: '{count} item', other: '{count} items' },
  },
  es: {
    'comboBox.toggle': 'Mostrar la lista',
    'comboBox.loading': 'Cargando…',
    'comboBox.noMatches': 'No hay coincidencias',
    'comboBox.failed': 'No se pudieron cargar los elementos.',
    'comboBox.retry': 'Reintentar',
    'comboBox.notChosen': 'Elija un elemento de la lista.',
    'comboBox.stillLoading': 'La lista aún se está cargando. Inténtelo de nuevo en un momento.',
    'comboBox.count': { one: '{count} elemento', other: '{count} elementos' },
  },
};
