export const editingMessages = {
  en: {
    'editing.add': 'Add row',
    'editing.delete': 'Delete',
    'editing.edit': 'Edit',
    'editing.failed': 'This could not be saved.',
    'editing.insertBelow': 'Insert below',
    'editing.redone': 'Edit redone',
    'editing.retry': 'Retry',
    'editing.undone': 'Edit undone',
    'editing.value': 'Value',
  },
  es: {
    'editing.add': 'Añadir fila',
    'editing.delete': 'Eliminar',
    'editing.edit': 'Editar',
    'editing.failed': 'No se ha podido guardar.',
    'editing.insertBelow': 'Insertar debajo',
    'editing.redone': 'Cambio rehecho',
    'editing.retry': 'Reintentar',
    'editing.undone': 'Cambio deshecho',
    'editing.value': 'Valor',
  },
};
