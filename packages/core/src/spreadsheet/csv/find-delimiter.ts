import { DEFAULT_LOCALE } from '@rolltop/validation/internal';
import type { Work } from '../../base/scheduling/work.js';
import { guessDelimiter } from './dialect.js';
import { decimalMarkOf, type ImportCsvOptions } from './options.js';
import type { CsvReport } from './report.js';
import { commasIn } from './single-column.js';

/**
 * Guesses the delimiter of a file that does not declare one, and adds a note to `report` if the choice is in doubt or
 * is not a comma. Returns `undefined` for a file with a single column.
 */
export function* findDelimiter(
  text: string,
  { decimal, locale = DEFAULT_LOCALE }: ImportCsvOptions,
  mayBeExport: boolean,
  report: CsvReport,
): Work<string | undefined> {
  const commas = yield* commasIn(text, decimal ?? decimalMarkOf(locale));
  if (commas === 'numbers') return undefined;
  // `exportCsv` quotes a comma that is part of a value, so in an exported file a bare comma is a delimiter.
  if (commas === 'likelyNumbers' && !mayBeExport) {
    report.noteAs('delimiter', 'oneColumn');
    return undefined;
  }
  const found = yield* guessDelimiter(text);
  if (found === ',' && commas) report.noteAs('delimiter', 'splitAtCommas');
  else if (found && found !== ',') {
    report.note('delimiter', { delimiter: found === '\t' ? report.translate('tab') : `"${found}"` });
  }
  return found;
}
