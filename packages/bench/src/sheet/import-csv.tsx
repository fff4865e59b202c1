import { importCsv } from '@rolltop/core';
import { enterCsv } from './csv-driver.js';

enterCsv(async (bytes) => {
  const { sheet } = await importCsv(bytes, { inferTypes: true });
  const kinds = [0, 1, 2, 3].map((column) => sheet.getColumn(column).type?.kind).join();
  if (kinds !== 'integer,text,number,date') throw new Error(`The columns were typed as ${kinds}.`);
  return [sheet, sheet.rowCount];
});
