import { useState } from 'react';
import { Spreadsheet } from 'rolltop';
import { createBudget } from './budget-sheet.js';

export function Budget() {
  const [sheet] = useState(createBudget);
  return <Spreadsheet aria-label="Refit budget" sheet={sheet} statusBar style={{ height: 400 }} />;
}
