const WINDOW = 128;
let segmenter: Intl.Segmenter | undefined;

function segmentsAt(text: string, start: number, size: number): Intl.Segments {
  const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text.slice(start, start + size + (splitsPair ? 1 : 0)));
}

/** The length of a character at `start` that fills a whole window, as a letter under a pile of accents does. */
function longCharacterLength(text: string, start: number): number {
  for (let size = WINDOW * 2; ; size *= 2) {
    const { length } = segmentsAt(text, start, size).containing(0)!.segment;
    if (length < size) return length;
  }
}

/**
 * Counts the characters that a person sees (graphemes). The text is segmented one window at a time, because V8 copies
 * the whole input for each segment, which is quadratic on a long text.
 */
export function countCharacters(text: string): number {
  if (!/[^ -\u02ff]/.test(text)) return text.length;
  let count = 0;
  for (let start = 0; start < text.length;) {
    const segments = [...segmentsAt(text, start, WINDOW)];
    if (start + WINDOW >= text.length) return count + segments.length;
    // The last character may go on past the window, so the next window starts with it.
    count += Math.max(segments.length - 1, 1);
    start += segments.at(-1)!.index || longCharacterLength(text, start);
  }
  return count;
}
