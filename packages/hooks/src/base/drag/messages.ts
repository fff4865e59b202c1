export const dragMessages = {
  en: {
    'drag.role': 'draggable',
    'drag.hint': 'Press Enter to pick it up.',
    'drag.started': 'Picked up {item}.',
    'drag.startedByKey': 'Picked up {item}. Choose a place with the arrows or Tab. Enter drops it, and Escape cancels.',
    'drag.copyHint': '{keys} drops a copy.',
    'drag.nowhere': 'There is nowhere to put {item}.',
    'drag.over': 'Over {target}.',
    'drag.moved': 'Moved {item} to {target}.',
    'drag.copied': 'Copied {item} to {target}.',
    'drag.refused': '{target} did not take {item}.',
    'drag.unchanged': '{item} stays where it was.',
  },
  es: {
    'drag.role': 'arrastrable',
    'drag.hint': 'Pulse Intro para levantarlo.',
    'drag.started': 'Ha levantado {item}.',
    'drag.startedByKey':
      'Ha levantado {item}. Elija un destino con las flechas o el tabulador. Intro lo suelta y Escape cancela.',
    'drag.copyHint': '{keys} suelta una copia.',
    'drag.nowhere': 'No hay dónde poner {item}.',
    'drag.over': 'Sobre {target}.',
    'drag.moved': 'Se ha movido {item} a {target}.',
    'drag.copied': 'Se ha copiado {item} en {target}.',
    'drag.refused': '{target} no ha aceptado {item}.',
    'drag.unchanged': '{item} se queda donde estaba.',
  },
};
