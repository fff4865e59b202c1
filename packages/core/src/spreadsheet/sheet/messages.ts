import type { Catalog } from '@rolltop/validation/internal';

const en = {
  'sheet.cell': '{column}, row {row}',
  'sheet.covered': '{label} is part of a merged cell.',
  'sheet.frozenLimit': 'At most {limit} rows and {limit} columns can be frozen.',
  'sheet.frozenMerge': 'A merged cell must be wholly frozen or not frozen at all.',
  'sheet.hiddenMerge': 'Merging would lose the value of {label}, which is hidden. Show it first.',
  'sheet.locked': 'The sheet is locked.',
  'sheet.more': 'And {count} more.',
  'sheet.noRoom': 'This needs {rows} rows and {columns} columns, and the sheet cannot grow to that.',
  'sheet.notMoved': 'Nothing was moved.',
  'sheet.notValue': '{label} can hold only text, a finite number, true or false.',
  'sheet.readOnly': '{label} is read-only.',
  'sheet.refused': { one: '1 cell kept its value.', other: '{count} cells kept their values.' },
  'sheet.scattered': 'These ranges cannot be copied together. Select ranges that share their rows or their columns.',
  'sheet.sortedMerge': 'These rows are together only while sorted. Clear the sort to merge them.',
  'sheet.tooLong': 'The clipboard holds more than {limit} characters. Paste it in parts.',
  'sheet.tooMany': 'This covers more than {limit} cells. Do it in parts.',
  'sheet.unitChanged': '{text} was pasted into {label} as {shown}. Numbers are not converted between units.',
};

const es = {
  'sheet.cell': '{column}, fila {row}',
  'sheet.covered': '{label} forma parte de una celda combinada.',
  'sheet.frozenLimit': 'Se pueden inmovilizar {limit} filas y {limit} columnas como máximo.',
  'sheet.frozenMerge': 'Una celda combinada debe estar inmovilizada por completo o no estarlo.',
  'sheet.hiddenMerge': 'Al combinar se perdería el valor de {label}, que está oculta. Muéstrela antes.',
  'sheet.locked': 'La hoja está bloqueada.',
  'sheet.more': 'Y {count} más.',
  'sheet.noRoom': 'Hacen falta {rows} filas y {columns} columnas, y la hoja no puede crecer tanto.',
  'sheet.notMoved': 'No se ha movido nada.',
  'sheet.notValue': '{label} solo admite texto, un número finito, verdadero o falso.',
  'sheet.readOnly': '{label} es de solo lectura.',
  'sheet.refused': { one: '1 celda ha conservado su valor.', other: '{count} celdas han conservado su valor.' },
  'sheet.scattered': 'Estos rangos no se pueden copiar juntos. Seleccione rangos con las mismas filas o columnas.',
  'sheet.sortedMerge': 'Estas filas solo están juntas por el orden. Quite el orden para combinarlas.',
  'sheet.tooLong': 'El portapapeles contiene más de {limit} caracteres. Péguelo por partes.',
  'sheet.tooMany': 'Esto abarca más de {limit} celdas. Hágalo por partes.',
  'sheet.unitChanged': '{text} se ha pegado en {label} como {shown}. Los números no se convierten entre unidades.',
};

export type SheetMessage = keyof typeof en;

export const sheetMessages: Catalog<SheetMessage> = { en, es };
