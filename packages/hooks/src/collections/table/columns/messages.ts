export const tableColumnMessages = {
  en: {
    'columns.moved': '{label} is column {place} of {count}',
    'columns.resized': '{label} is {width} pixels wide',
  },
  es: {
    'columns.moved': '{label} es la columna {place} de {count}',
    'columns.resized': '{label} mide {width} píxeles de ancho',
  },
};
