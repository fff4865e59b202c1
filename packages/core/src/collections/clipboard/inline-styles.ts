import { latinDigit } from '../../base/converters/plain-text.js';

type InlineStyle = 'raised' | 'lowered' | 'struck';

const PLAIN = '0123456789+-';
const SHIFTED = { raised: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻', lowered: '₀₁₂₃₄₅₆₇₈₉₊₋' };

function styleOf(name: string, attributes: string): InlineStyle | undefined {
  if (name === 'sup' || /vertical-align\s*:\s*super/i.test(attributes)) return 'raised';
  if (name === 'sub' || /vertical-align\s*:\s*sub/i.test(attributes)) return 'lowered';
  const isStruck = name === 'del' || name === 's' || name === 'strike' || /line-through/i.test(attributes);
  return isStruck ? 'struck' : undefined;
}

/** Tracks the open elements that raise, lower or strike out text, and so separate digits from those beside them. */
export class InlineStyles {
  readonly #open: { readonly name: string; readonly style: InlineStyle; depth: number }[] = [];

  get isStruck(): boolean {
    return this.#open.some(({ style }) => style === 'struck');
  }

  tag(name: string, attributes: string): void {
    const last = this.#open.at(-1);
    if (last && name === `/${last.name}`) {
      last.depth--;
      if (last.depth === 0) this.#open.pop();
    }
    if (name.startsWith('/')) return;
    const style = styleOf(name, attributes);
    // A style that is already in force adds nothing, which also keeps the list short.
    if (style && !this.#open.some((open) => open.style === style)) this.#open.push({ name, style, depth: 1 });
    else if (name === last?.name) last.depth++;
  }

  /** Converts the digits of raised or lowered text to superscript or subscript, which are never parsed as digits. */
  shift(text: string): string {
    const style = this.#open.findLast((open) => open.style !== 'struck')?.style;
    if (style !== 'raised' && style !== 'lowered') return text;
    const shifted = (sign: string): string => SHIFTED[style][PLAIN.indexOf(sign)]!;
    return text.replace(/[+-](?=\p{Nd})/gu, shifted).replace(/\p{Nd}/gu, (digit) => shifted(latinDigit(digit)));
  }
}
