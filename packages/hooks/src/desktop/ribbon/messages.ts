export const ribbonMessages = {
  en: {
    'ribbon.label': 'Ribbon',
    'ribbon.quickAccess': 'Quick access',
    'ribbon.collapse': 'Collapse the ribbon',
    'ribbon.expand': 'Expand the ribbon',
    'ribbon.launcher': '{label} settings',
    'ribbon.options': '{label} options',
    'ribbon.keyTips': 'Key tips: {tips}.',
  },
  es: {
    'ribbon.label': 'Cinta de opciones',
    'ribbon.quickAccess': 'Acceso rápido',
    'ribbon.collapse': 'Contraer la cinta',
    'ribbon.expand': 'Expandir la cinta',
    'ribbon.launcher': 'Configuración de {label}',
    'ribbon.options': 'Opciones de {label}',
    'ribbon.keyTips': 'Teclas de acceso: {tips}.',
  },
};
