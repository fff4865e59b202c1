export const rowDragMessages = {
  en: {
    'rowDrag.hint': 'Alt with an arrow moves a row.',
    'rowDrag.started': 'Picked up {item}. Choose a place with the arrows. Enter drops it, and Escape cancels.',
    'rowDrag.before': 'before {target}',
    'rowDrag.after': 'after {target}',
    'rowDrag.into': 'into {target}',
    'rowDrag.over': 'Move {place}.',
    'rowDrag.moved': 'Moved {item} {place}.',
    'rowDrag.unchanged': { one: '{item} stays where it was.', other: '{item} stay where they were.' },
    'rowDrag.rows': '{count} rows',
  },
  es: {
    'rowDrag.hint': 'Alt con una flecha mueve una fila.',
    'rowDrag.started': 'Ha levantado {item}. Elija un lugar con las flechas. Intro lo suelta y Escape cancela.',
    'rowDrag.before': 'antes de {target}',
    'rowDrag.after': 'después de {target}',
    'rowDrag.into': 'dentro de {target}',
    'rowDrag.over': 'Mover {place}.',
    'rowDrag.moved': { one: 'Se ha movido {item} {place}.', other: 'Se han movido {item} {place}.' },
    'rowDrag.unchanged': { one: '{item} se queda donde estaba.', other: '{item} se quedan donde estaban.' },
    'rowDrag.rows': '{count} filas',
  },
};
