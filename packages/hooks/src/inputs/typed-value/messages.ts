export const typedValueMessages = {
  en: {
    'typedValue.severalCells': 'Nothing was pasted: the text has several cells or lines. Copy one value.',
  },
  es: {
    'typedValue.severalCells': 'No se ha pegado nada: el texto tiene varias celdas o líneas. Copie un solo valor.',
  },
};
