export const viewModelMessages = {
  en: {
    'validation.saveFailed': 'The changes could not be saved. Try again.',
    'save.status': 'The server answered with status {status}.',
    'save.unreachable': 'The server could not be reached.',
    'save.timeout': 'The server took too long to answer.',
    'save.aborted': 'The request was cancelled.',
    'save.unreadable': 'The answer of the server could not be read.',
  },
  es: {
    'validation.saveFailed': 'No se pudieron guardar los cambios. Inténtelo de nuevo.',
    'save.status': 'El servidor respondió con el estado {status}.',
    'save.unreachable': 'No se pudo conectar con el servidor.',
    'save.timeout': 'El servidor tardó demasiado en responder.',
    'save.aborted': 'Se canceló la solicitud.',
    'save.unreadable': 'No se pudo leer la respuesta del servidor.',
  },
};
