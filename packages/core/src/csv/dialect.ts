const CANDIDATES = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 32_768;

/** The first lines, with each quoted field as a bare pair of quotes. */
export function sampleLines(text: string): string[] {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/(?<=^|[\t;,|\r\n] *)"[^"]*(?:""[^"]*)*"/g, '""');
  const lines = sample.split(/\r\n?|\n/);
  if (text.length > SAMPLE_LENGTH && lines.length > 1) lines.pop();
  return lines.filter((line) => /[^\s;,|]/.test(line)).slice(0, 200);
}

/** The commonest of `counts`, and of equally common ones the greatest, with how often it comes. */
export function commonest(counts: readonly number[]): [count: number, times: number] {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** The delimiter that parts the most lines into the same number of fields, or `undefined` for a single column. */
export function guessDelimiter(lines: readonly string[]): string | undefined {
  const [first = '', ...rest] = lines;
  const isNumber = (line: string): boolean => /^-?\d+(?:\.\d{3})*(?:,\d+)?$/.test(line);
  if (!/[\t;,|]/.test(first) && rest.every(isNumber)) return undefined;

  const scores = CANDIDATES.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    const parted = counts.filter((count) => count > 0);
    const [usual, times] = commonest(parted);
    // With none in the first line and few in the rest, it is only punctuation.
    const isDelimiter = counts[0]! > 0 || parted.length * 2 >= lines.length;
    return { delimiter, score: isDelimiter ? times + parted.length + Math.min(usual, 50) / 100 : 0 };
  });
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a));
  // Commas turn up in numbers and prose, so a rarer delimiter that parts the lines as evenly is the likelier.
  const chosen = scores.find(({ score }) => Math.floor(score) === Math.floor(best.score))!;
  return best.score > 0 ? chosen.delimiter : undefined;
}

/** Whether the file was typed with spaces beside its delimiters, as in `a, b, c`. */
export function isPadded(lines: readonly string[], delimiter: string): boolean {
  const parted = lines.map((line) => line.split(delimiter)).filter((fields) => fields.length > 1);
  const isSpaced = (fields: string[]): boolean =>
    fields.every(
      (field, at) =>
        at === 0 || field === '' || field === '""' || field.startsWith(' ') || fields[at - 1]!.endsWith(' '),
    );
  const hasSpace = (fields: string[]): boolean => fields.some((field) => field !== field.trim());
  const padded = parted.filter((fields) => hasSpace(fields) && (isSpaced(fields) || fields.at(-1)!.endsWith(' ')));
  return padded.length > 0 && padded.length >= parted.length * 0.8;
}
