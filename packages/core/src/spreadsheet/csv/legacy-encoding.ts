export const WESTERN = 'windows-1252';

/** The languages for which Windows saves text in an encoding other than Windows-1252. */
const LANGUAGES = {
  'windows-1250': ['bs', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk', 'sl', 'sq', 'sr'],
  'windows-1254': ['az', 'tr', 'uz'],
  'windows-1257': ['et', 'lt', 'lv'],
  'windows-1258': ['vi'],
};

const SCRIPTS: Readonly<Record<string, string>> = {
  Arab: 'windows-1256',
  Cyrl: 'windows-1251',
  Grek: 'windows-1253',
  Hans: 'gb18030',
  Hant: 'big5',
  Hebr: 'windows-1255',
  Jpan: 'shift_jis',
  Kore: 'euc-kr',
  Thai: 'windows-874',
};

/** The encoding that Excel saves plain CSV in, for people who use `locale`. */
export function legacyEncodingOf(locale: string): string {
  const { language, script = '' } = new Intl.Locale(locale).maximize();
  const byLanguage = Object.entries(LANGUAGES).find(([, languages]) => languages.includes(language));
  return SCRIPTS[script] ?? byLanguage?.[0] ?? WESTERN;
}
