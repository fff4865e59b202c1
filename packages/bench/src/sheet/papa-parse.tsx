import Papa from 'papaparse';
import { enterCsv } from './csv-driver.js';

enterCsv(async (bytes) => {
  const { data } = Papa.parse(new TextDecoder().decode(bytes));
  // Less the header, and the empty row after the last line end.
  return [data, data.length - 2];
});
