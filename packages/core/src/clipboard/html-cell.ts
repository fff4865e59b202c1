import { decodeEntities } from './html-tokens.js';
import { isOverflow, valueShown } from './stated-value.js';

/** A cell's text, with its exact value where the program that copied it has said what that is. */
export interface PastedCell {
  readonly text: string;
  readonly value?: string | number | boolean | null;
}

/** A cell as the markup has it. */
export interface MarkedCell extends PastedCell {
  /** For a cell that shows `###`: the value that it states, given the text that it would show in a wider column. */
  readonly valueFor?: (text: string) => PastedCell['value'];
}

const BLOCK = /^\/?(?:p|div|li|tr|dt|dd|caption|figcaption|h[1-6]|pre|blockquote)$/;

function parseJson(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Gathers the text of one cell as a browser would show it. */
export class HtmlCell {
  #text = '';
  /** What parts the text so far from any that follows. */
  #gap = '';
  /** The open elements within which spaces count. */
  readonly #exact: string[] = [];
  readonly #origin: string | undefined;
  attributes: ReadonlyMap<string, string> | undefined;

  /** `origin` is the mark that `writeClipboard` leaves on its table. */
  constructor(attributes: ReadonlyMap<string, string> | undefined, origin: string | undefined) {
    this.attributes = attributes;
    this.#origin = origin;
  }

  tag(name: string, attributes: string): void {
    if (name === 'br') {
      this.#text += '\n';
      this.#gap = '';
    } else if (BLOCK.test(name)) this.#gap = '\n';
    else if (name === 'td' || name === 'th') this.#gap ||= ' ';
    if (name === 'pre' || /mso-spacerun/.test(attributes)) this.#exact.push(name);
    else if (name === `/${this.#exact.at(-1)}`) this.#exact.pop();
  }

  text(raw: string): void {
    if (this.#origin) return this.#add(decodeEntities(raw));
    // Excel writes a run of spaces as no-break spaces, and may wrap its line in the middle of one.
    if (this.#exact.at(-1) === 'span')
      return this.#add(
        decodeEntities(raw)
          .replace(/\r?\n */g, ' ')
          .replaceAll('\u00a0', ' '),
      );
    if (this.#exact.length > 0) return this.#add(decodeEntities(raw));
    const collapsed = raw.replace(/[ \t\r\n]+/g, ' ');
    if (collapsed.startsWith(' ')) this.#gap ||= ' ';
    this.#add(decodeEntities(collapsed.replace(/^ | $/g, '')));
    if (collapsed.endsWith(' ')) this.#gap ||= ' ';
  }

  finish(): MarkedCell {
    const { attributes } = this;
    if (this.#origin) {
      const number = Number(attributes?.get('sdval'));
      const given = parseJson(attributes?.get('data-value')) ?? (Number.isFinite(number) ? number : undefined);
      const text = this.#text;
      if (typeof given === 'string') {
        return { text: given.replace(/\r\n?/g, '\n') === text ? given : text, value: given };
      }
      if (typeof given === 'boolean' || typeof given === 'number') return { text, value: given };
      return this.#origin === 'values' ? { text, value: text } : { text };
    }
    // Sheets gives the exact text of a text cell under the key 2, a number under 3 and a boolean under 4.
    const ofSheets: Partial<Record<number, unknown>> = Object(parseJson(attributes?.get('data-sheets-value')));
    if (typeof ofSheets[2] === 'string') return { text: ofSheets[2], value: ofSheets[2] };
    if (ofSheets[1] === 4 && ofSheets[4] !== undefined) return { text: this.#text, value: Boolean(ofSheets[4]) };
    const stated = ofSheets[3] ?? attributes?.get('sdval') ?? attributes?.get('x:num');
    const number = stated === undefined || stated === '' ? NaN : Number(stated);
    const format = attributes?.get('sdnum');
    // Excel fills a styled empty cell with a no-break space, and LibreOffice every empty one with a break.
    const text = this.#text === '\u00a0' || this.#text === '\n' ? '' : this.#text;
    if (isOverflow(text)) return { text, valueFor: (wider) => valueShown(wider, number, format) };
    const value = valueShown(text, number, format);
    if (value === undefined) return { text };
    return { text: text || String(value), value };
  }

  #add(text: string): void {
    if (text === '') return;
    this.#text += (this.#gap && this.#text !== '' && !this.#text.endsWith('\n') ? this.#gap : '') + text;
    this.#gap = '';
  }
}
