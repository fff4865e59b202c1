import { DEFAULT_LOCALE } from '@rolltop/validation/internal';
import type { Work } from '../../base/scheduling/work.js';
import { guessDelimiter } from './dialect.js';
import { decimalMarkOf, type ImportCsvOptions } from './options.js';
import type { CsvReport } from './report.js';
import { commasIn } from './single-column.js';

/** The delimiter of a file that names none, or `undefined` for a single column, with a note where that is a guess. */
export function* findDelimiter(
  text: string,
  { decimal, locale = DEFAULT_LOCALE }: ImportCsvOptions,
  mayBeExport: boolean,
  report: CsvReport,
): Work<string | undefined> {
  const commas = yield* commasIn(text, decimal ?? decimalMarkOf(locale));
  if (commas === 'numbers') return undefined;
  // An export quotes a comma that is part of a value.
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
