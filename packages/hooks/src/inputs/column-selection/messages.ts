export const columnSelectionMessages = {
  en: {
    'columnSelection.selected': 'Lines {top} to {bottom}, columns {left} to {right} selected.',
    'columnSelection.carets': 'Caret in lines {top} to {bottom}, before column {left}.',
    'columnSelection.tooLong': 'That would make the text too long.',
  },
  es: {
    'columnSelection.selected': 'Líneas {top} a {bottom}, columnas {left} a {right} seleccionadas.',
    'columnSelection.carets': 'Cursor en las líneas {top} a {bottom}, antes de la columna {left}.',
    'columnSelection.tooLong': 'El texto quedaría demasiado largo.',
  },
};
