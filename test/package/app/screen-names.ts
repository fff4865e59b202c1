export const screenNames = [
  'crates',
  'ports',
  'sheet',
  'places',
  'choice',
  'form',
  'range',
  'day',
  'stock',
  'popups',
  'commands',
];
