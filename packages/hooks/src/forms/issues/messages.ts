export const issueMessages = {
  en: {
    'issues.errors': { one: '{count} error to correct', other: '{count} errors to correct' },
    'issues.others': { one: '{count} thing to know', other: '{count} things to know' },
    'issues.more': 'And {count} more',
    'issues.row': '{label}, row {number}',
    'issues.placed': '{place}: {message}',
  },
  es: {
    'issues.errors': { one: '{count} error por corregir', other: '{count} errores por corregir' },
    'issues.others': { one: '{count} aviso', other: '{count} avisos' },
    'issues.more': 'Y {count} más',
    'issues.row': '{label}, fila {number}',
    'issues.placed': '{place}: {message}',
  },
};
