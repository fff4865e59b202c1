/** Where new text comes from. An input method's text is filtered once it is complete. */
export type TextSource = 'type' | 'paste' | 'drop' | 'compose';

/** Where new text is about to be inserted, and where it comes from. */
export interface TextFilterContext {
  /** The text before the insertion. */
  readonly before: string;
  /** The text after the insertion. */
  readonly after: string;
  readonly source: TextSource;
}

/** A pattern that each new character must match, or a function that gives the text to insert, with `''` to refuse. */
export type TextFilter = RegExp | ((text: string, context: TextFilterContext) => string);

export function applyFilter(filter: TextFilter, text: string, context: TextFilterContext): string {
  if (typeof filter === 'function') return filter(text, context);
  // Unlike `test`, `search` keeps no state in a global pattern.
  return [...text].filter((character) => character.search(filter) >= 0).join('');
}
