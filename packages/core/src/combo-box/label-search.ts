import { foldText } from '../converters/plain-text.js';
import { CHUNK, inChunks, type Work } from '../scheduling/work.js';

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
};

/** `text` as it is compared: without case, accents or strokes. */
export function foldLabel(text: string): string {
  return foldText(text).replace(/[øłđħıßæœς’]/g, (letter) => PLAIN[letter]!);
}

/** Gives the indexes of the labels that match a text. */
export type LabelSearch = (text: string) => Work<Uint32Array>;

/**
 * Searches `count` labels for those that hold a text: first those that equal it, then those that start with it, then
 * the rest, each in their given order. A label is read once, by the first search that reaches it.
 */
export function createLabelSearch(count: number, labelAt: (index: number) => string): LabelSearch {
  const labels: string[] = [];
  return function* (text) {
    const wanted = foldLabel(text);
    const [equal, starting, holding]: [number[], number[], number[]] = [[], [], []];
    yield* inChunks(count, CHUNK, (from, to) => {
      for (let index = from; index < to; index++) {
        const label = (labels[index] ??= foldLabel(labelAt(index)));
        const place = label.indexOf(wanted);
        if (place !== -1) (place > 0 ? holding : label === wanted ? equal : starting).push(index);
      }
    });
    return Uint32Array.from(equal.concat(starting, holding));
  };
}
