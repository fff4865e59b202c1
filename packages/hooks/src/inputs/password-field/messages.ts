export const passwordFieldMessages = {
  en: { 'passwordField.reveal': 'Show password', 'passwordField.capsLock': 'Caps Lock is on' },
  es: { 'passwordField.reveal': 'Mostrar contraseña', 'passwordField.capsLock': 'Bloq Mayús activado' },
};
