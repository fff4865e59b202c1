import { decodeEntities } from './html-tokens.js';
import { InlineStyles } from './inline-styles.js';
import { isOverflow, valueShown } from './stated-value.js';

/** A cell's text, with its exact value where the program that copied it has said what that is. */
export interface PastedCell {
  readonly text: string;
  readonly value?: string | number | boolean | null;
}

/** A cell as read from the clipboard's HTML. */
export interface HtmlPastedCell extends PastedCell {
  /** For a cell that shows `###`: returns the value that the HTML states, given the cell's full text. */
  readonly valueFor?: (text: string) => PastedCell['value'];
  /** Whether `text` separates digits that the clipboard's plain text runs together, as in 10² and 102. */
  readonly separatesDigits?: boolean;
}

const BLOCK = /^\/?(?:p|div|li|tr|dt|dd|caption|figcaption|h[1-6]|pre|blockquote)$/;

const ENDS_IN_NUMBER = /\p{Nd}[\p{Zs}.,'’]*$/u;
const STARTS_WITH_NUMBER = /^[\p{Zs}.,'’]*\p{Nd}/u;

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
  /** The separator to insert before any text that follows. */
  #gap = '';
  /** The open elements that preserve white space. */
  readonly #preformatted: string[] = [];
  #styles: InlineStyles | undefined;
  /** Whether the last digits were struck out. */
  #wasStruck = false;
  #separatesDigits = false;
  readonly #origin: string | undefined;
  attributes: ReadonlyMap<string, string> | undefined;

  /** `origin` is the `data-rolltop` attribute that `writeClipboard` puts on its table, if there is one. */
  constructor(attributes: ReadonlyMap<string, string> | undefined, origin: string | undefined) {
    this.attributes = attributes;
    this.#origin = origin;
  }

  tag(name: string, attributes: string): void {
    this.#styles ??= new InlineStyles();
    this.#styles.tag(name, attributes);
    if (name === 'br') {
      this.#text += '\n';
      this.#gap = '';
    } else if (BLOCK.test(name)) this.#gap = '\n';
    else if (name === 'td' || name === 'th') this.#gap ||= ' ';
    if (name === 'pre' || /mso-spacerun/.test(attributes)) this.#preformatted.push(name);
    else if (name === `/${this.#preformatted.at(-1)}`) this.#preformatted.pop();
  }

  text(raw: string): void {
    if (this.#origin) return this.#add(decodeEntities(raw));
    // Excel writes a run of spaces as no-break spaces, and may wrap its line in the middle of one.
    if (this.#preformatted.at(-1) === 'span') {
      return this.#add(
        decodeEntities(raw)
          .replace(/\r?\n */g, ' ')
          .replaceAll('\u00a0', ' '),
      );
    }
    if (this.#preformatted.length > 0) return this.#add(decodeEntities(raw));
    const collapsed = raw.replace(/[ \t\r\n]+/g, ' ');
    if (collapsed.startsWith(' ')) this.#gap ||= ' ';
    this.#add(decodeEntities(collapsed.replace(/^ | $/g, '')));
    if (collapsed.endsWith(' ')) this.#gap ||= ' ';
  }

  finish(): HtmlPastedCell {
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
    const sheetsValue: Partial<Record<number, unknown>> = Object(parseJson(attributes?.get('data-sheets-value')));
    if (typeof sheetsValue[2] === 'string') return { text: sheetsValue[2], value: sheetsValue[2] };
    if (sheetsValue[1] === 4 && sheetsValue[4] !== undefined) {
      return { text: this.#text, value: Boolean(sheetsValue[4]) };
    }
    const stated = sheetsValue[3] ?? attributes?.get('sdval') ?? attributes?.get('x:num');
    // LibreOffice may state the number with its locale's decimal mark, and never groups it.
    const number = stated === undefined || stated === '' ? NaN : Number(String(stated).replace(/[,٫]/, '.'));
    const format = attributes?.get('sdnum');
    // Excel fills a styled empty cell with a no-break space, and LibreOffice every empty one with a break.
    const text = this.#text === '\u00a0' || this.#text === '\n' ? '' : this.#text;
    if (isOverflow(text)) return { text, valueFor: (wider) => valueShown(wider, number, format) };
    const value = valueShown(text, number, format);
    if (value === undefined) return this.#separatesDigits ? { text, separatesDigits: true } : { text };
    return { text: text || String(value), value };
  }

  /** Keeps `text` from being read as one number with the text before it, if one is raised, lowered or struck out. */
  #setApart(text: string, styles: InlineStyles): string {
    const shifted = styles.shift(text);
    this.#separatesDigits ||= shifted !== text;
    if (styles.isStruck === this.#wasStruck || !/\p{Nd}/u.test(shifted)) return shifted;
    this.#wasStruck = styles.isStruck;
    if (this.#gap !== '\n' && ENDS_IN_NUMBER.test(this.#text.slice(-8)) && STARTS_WITH_NUMBER.test(shifted)) {
      // A space alone would be read as a thousands separator.
      this.#text += ';';
      this.#gap = ' ';
      this.#separatesDigits = true;
    }
    return shifted;
  }

  #add(given: string): void {
    if (given === '') return;
    const text = this.#styles ? this.#setApart(given, this.#styles) : given;
    this.#text += (this.#gap && this.#text !== '' && !this.#text.endsWith('\n') ? this.#gap : '') + text;
    this.#gap = '';
  }
}
