export const numberFieldMessages = {
  en: {
    'numberField.increase': 'Increase',
    'numberField.decrease': 'Decrease',
    'numberField.min': 'Enter {min} or more.',
    'numberField.max': 'Enter {max} or less.',
  },
  es: {
    'numberField.increase': 'Aumentar',
    'numberField.decrease': 'Reducir',
    'numberField.min': 'Escriba {min} o más.',
    'numberField.max': 'Escriba {max} o menos.',
  },
};
