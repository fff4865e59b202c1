export const collectionMessages = {
  en: {
    'collection.copied': { one: '{count} row copied', other: '{count} rows copied' },
    'collection.copyTooLarge': 'Nothing was copied: at most {limit} cells can be. Select fewer rows.',
    'collection.copyUnloaded': 'Nothing was copied: some of the selected rows are not loaded. Select fewer rows.',
    'collection.failed': 'Could not be loaded.',
    'collection.loading': 'Loading',
    'collection.rangeFailed': 'The rows in between could not be loaded, so none of them was selected.',
    'collection.rangeTooLarge': 'A range can hold at most {limit} rows. Select all, or fewer.',
    'collection.retry': 'Retry',
  },
  es: {
    'collection.copied': { one: '{count} fila copiada', other: '{count} filas copiadas' },
    'collection.copyTooLarge': 'No se ha copiado nada: el máximo es de {limit} celdas. Seleccione menos filas.',
    'collection.copyUnloaded': 'No se ha copiado nada: faltan filas por cargar. Seleccione menos filas.',
    'collection.failed': 'No se ha podido cargar.',
    'collection.loading': 'Cargando',
    'collection.rangeFailed': 'No se han podido cargar las filas intermedias, así que no se ha seleccionado ninguna.',
    'collection.rangeTooLarge': 'Un rango admite {limit} filas como máximo. Seleccione todas, o menos.',
    'collection.retry': 'Reintentar',
  },
};
