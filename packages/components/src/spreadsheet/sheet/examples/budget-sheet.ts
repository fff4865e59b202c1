import { cellTypes, createSheet, type Sheet } from 'rolltop/core';

export function createBudget(): Sheet {
  const money = cellTypes.number({ format: { style: 'currency', currency: 'EUR' }, rules: 'between:0,1000000' });
  const sheet = createSheet({
    columns: [
      { header: 'Item', width: 190 },
      { header: 'Team', width: 110, type: cellTypes.list(['Deck', 'Engine', 'Galley']) },
      { header: 'Units', width: 80, type: cellTypes.integer() },
      { header: 'Cost', width: 110, type: money },
      { header: 'Due', width: 110, type: cellTypes.date() },
      { header: 'Paid', width: 76, type: cellTypes.boolean() },
    ],
    values: [
      ['Mooring lines', 'Deck', 12, 1840, '2025-03-14', true],
      ['Fuel filters', 'Engine', 40, 962.5, '2025-03-21', true],
      ['Hull paint', 'Deck', 180, 12400, '2025-04-02', false],
      ['Dishwasher', 'Galley', 1, 3150, '2025-04-18', false],
      ['Injector overhaul', 'Engine', 6, 8725.4, '2025-05-05', false],
      ['Life raft service', 'Deck', 4, 2280, '2025-05-30', false],
    ],
  });
  sheet.setCell(2, 3, { note: 'Two coats, as the surveyor asked.' });
  sheet.freezeColumns([0]);
  sheet.setFilterRow('header');
  sheet.clearHistory();
  return sheet;
}
