export const tableMessages = {
  en: {
    'table.empty': 'No rows',
    'table.selectAll': 'Select all rows',
    'table.selectRow': 'Select {label}',
    'table.selection': 'Selection',
    'table.sortLevel.asc': 'Sort level {level}, ascending',
    'table.sortLevel.desc': 'Sort level {level}, descending',
  },
  es: {
    'table.empty': 'No hay filas',
    'table.selectAll': 'Seleccionar todas las filas',
    'table.selectRow': 'Seleccionar {label}',
    'table.selection': 'Selección',
    'table.sortLevel.asc': 'Nivel de orden {level}, ascendente',
    'table.sortLevel.desc': 'Nivel de orden {level}, descendente',
  },
};
