import { foldText } from '../../base/converters/plain-text.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../base/scheduling/work.js';

/** Gives the indexes of the labels that match a text. */
export type LabelSearch = (text: string) => Work<Uint32Array>;

/**
 * Creates a search for the labels that contain a text. Equal labels come first, then those that start with the text,
 * then the rest, each group in source order. Each label is read once and cached.
 */
export function createLabelSearch(count: number, labelAt: (index: number) => string): LabelSearch {
  const labels: string[] = [];
  return function* (text) {
    const wanted = foldText(text);
    const equal: number[] = [];
    const starting: number[] = [];
    const containing: number[] = [];
    yield* inChunks(count, CHUNK_SIZE, (from, to) => {
      for (let index = from; index < to; index++) {
        labels[index] ??= foldText(labelAt(index));
        const label = labels[index]!;
        const matchIndex = label.indexOf(wanted);
        if (matchIndex === -1) continue;
        if (matchIndex > 0) containing.push(index);
        else if (label === wanted) equal.push(index);
        else starting.push(index);
      }
    });
    return Uint32Array.from(equal.concat(starting, containing));
  };
}
