import { foldText } from '../../base/converters/plain-text.js';
import { CHUNK, inChunks, type Work } from '../../base/scheduling/work.js';

/** Gives the indexes of the labels that match a text. */
export type LabelSearch = (text: string) => Work<Uint32Array>;

/**
 * Searches `count` labels for those that hold a text: first those that equal it, then those that start with it, then
 * the rest, each in their given order. A label is read once, by the first search that reaches it.
 */
export function createLabelSearch(count: number, labelAt: (index: number) => string): LabelSearch {
  const labels: string[] = [];
  return function* (text) {
    const wanted = foldText(text);
    const equal: number[] = [];
    const starting: number[] = [];
    const holding: number[] = [];
    yield* inChunks(count, CHUNK, (from, to) => {
      for (let index = from; index < to; index++) {
        const label = (labels[index] ??= foldText(labelAt(index)));
        const place = label.indexOf(wanted);
        if (place !== -1) (place > 0 ? holding : label === wanted ? equal : starting).push(index);
      }
    });
    return Uint32Array.from(equal.concat(starting, holding));
  };
}
