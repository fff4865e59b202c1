export const tableMessages = {
  en: {
    'table.empty': 'No rows',
    'table.hiddenFilters': 'Filtered by hidden columns: {labels}',
    'table.hiddenFiltersClear': 'Clear',
    'table.maybeSelected': 'May be among the rows that were selected under another filter',
    'table.selectAll': 'Select all rows',
    'table.selectRow': 'Select {label}',
    'table.selection': 'Selection',
    'table.sortLevel.asc': 'Sort level {level}, ascending',
    'table.sortLevel.desc': 'Sort level {level}, descending',
  },
  es: {
    'table.empty': 'No hay filas',
    'table.hiddenFilters': 'Filtro en columnas ocultas: {labels}',
    'table.hiddenFiltersClear': 'Quitar',
    'table.maybeSelected': 'Puede estar entre las filas seleccionadas con otro filtro',
    'table.selectAll': 'Seleccionar todas las filas',
    'table.selectRow': 'Seleccionar {label}',
    'table.selection': 'Selección',
    'table.sortLevel.asc': 'Nivel de orden {level}, ascendente',
    'table.sortLevel.desc': 'Nivel de orden {level}, descendente',
  },
};
