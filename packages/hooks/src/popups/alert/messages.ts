export const alertMessages = {
  en: {
    'alert.info': 'Information',
    'alert.warning': 'Warning',
    'alert.error': 'Error',
    'alert.confirm': 'Are you sure?',
    'alert.ok': 'OK',
    'alert.cancel': 'Cancel',
    'alert.errorCount': { one: '{count} error', other: '{count} errors' },
    'alert.warningCount': { one: '{count} warning', other: '{count} warnings' },
    'alert.infoCount': { one: '{count} note', other: '{count} notes' },
  },
  es: {
    'alert.info': 'Información',
    'alert.warning': 'Advertencia',
    'alert.error': 'Error',
    'alert.confirm': '¿Desea continuar?',
    'alert.ok': 'Aceptar',
    'alert.cancel': 'Cancelar',
    'alert.errorCount': { one: '{count} error', other: '{count} errores' },
    'alert.warningCount': { one: '{count} advertencia', other: '{count} advertencias' },
    'alert.infoCount': { one: '{count} nota', other: '{count} notas' },
  },
};
