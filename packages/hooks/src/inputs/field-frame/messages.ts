export const fieldFrameMessages = {
  en: { 'field.error': 'Error:', 'field.warning': 'Warning:', 'field.info': 'Note:' },
  es: { 'field.error': 'Error:', 'field.warning': 'Advertencia:', 'field.info': 'Nota:' },
};
