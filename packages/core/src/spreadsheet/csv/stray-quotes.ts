/**
 * Reads a field that starts `line` with a quote and has more text after the quote at `close`. Either the field is not
 * quoted at all, as in `"Bobby" to friends`, or the quotes inside it are not doubled, as in `"a 5" nail, bent"`.
 */
export function readStrayQuotes(line: string, close: number, delimiter: string): { length: number; text: string } {
  let quotes = 0;
  for (let at = line.indexOf('"', close + 1); at >= 0; at = line.indexOf('"', at + 1)) {
    const opensNextField = line[at - 1] === delimiter;
    if (opensNextField) break;
    quotes++;
    if (at + 1 < line.length && line[at + 1] !== delimiter) continue;
    // In `"Bobby" or "Bob"`, the quotes form pairs within the text, so the field is not a quoted one.
    const pairsUp = quotes % 2 === 0 && /[\s,.;:)]/.test(line[close + 1]!) && line[close - 1] !== ' ';
    if (pairsUp) break;
    return { length: at + 1, text: line.slice(1, at).replace(/\\"|""(?!$)/g, '"') };
  }
  const end = line.indexOf(delimiter, close);
  const text = end < 0 ? line : line.slice(0, end);
  return { length: text.length, text };
}
