const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro ' +
  'para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil ' +
  'Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave ' +
  'Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml ' +
  'igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute ' +
  'thorn yuml';
const GREEK =
  'Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigmaf Sigma Tau Upsilon ' +
  'Phi Chi Psi Omega';
/**
 * The other entities of HTML 4, which are the ones that office programs write. Each name is followed by its character.
 */
const OTHERS =
  'amp& lt< gt> quot" apos\' euro€ ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” hellip… trade™ bull• minus− OEligŒ ' +
  'oeligœ ScaronŠ scaronš ZcaronŽ zcaronž YumlŸ fnofƒ circˆ tilde˜ sbquo‚ bdquo„ dagger† Dagger‡ permil‰ lsaquo‹ ' +
  'rsaquo› prime′ Prime″ oline‾ frasl⁄ ensp\u2002 emsp\u2003 thinsp\u2009 zwnj\u200c zwj\u200d lrm\u200e rlm\u200f ' +
  'thetasymϑ upsihϒ pivϖ weierp℘ imageℑ realℜ alefsymℵ larr← uarr↑ rarr→ darr↓ harr↔ crarr↵ lArr⇐ uArr⇑ rArr⇒ dArr⇓ ' +
  'hArr⇔ forall∀ part∂ exist∃ empty∅ nabla∇ isin∈ notin∉ ni∋ prod∏ sum∑ lowast∗ radic√ prop∝ infin∞ ang∠ and∧ or∨ ' +
  'cap∩ cup∪ int∫ there4∴ sim∼ cong≅ asymp≈ ne≠ equiv≡ le≤ ge≥ sub⊂ sup⊃ nsub⊄ sube⊆ supe⊇ oplus⊕ otimes⊗ perp⊥ ' +
  'sdot⋅ lceil⌈ rceil⌉ lfloor⌊ rfloor⌋ lang⟨ rang⟩ loz◊ spades♠ clubs♣ hearts♥ diams♦';

let namedEntities: Map<string, string> | undefined;

function decodeEntity(entity: string, name: string): string {
  if (name[0] === '#') {
    const code = /x/i.test(name) ? parseInt(name.slice(2), 16) : Number(name.slice(1));
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  }
  namedEntities ??= new Map([
    ...LATIN_1.split(' ').map((word, at) => [word, String.fromCharCode(160 + at)] as const),
    ...GREEK.split(' ').map((word, at) => [word, String.fromCharCode(0x391 + at)] as const),
    ...GREEK.split(' ').map((word, at) => [word.toLowerCase(), String.fromCharCode(0x3b1 + at)] as const),
    ...OTHERS.split(' ').map((word) => [word.slice(0, -1), word.slice(-1)] as const),
  ]);
  return namedEntities.get(name) ?? entity;
}

export function decodeEntities(text: string): string {
  return text.includes('&') ? text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w{2,8});/gi, decodeEntity) : text;
}

/** The attributes in the text of a tag, by their names in lower case. */
export function attributesOf(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name, double, single, bare] of text.matchAll(
    /([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g,
  )) {
    attributes.set(name!.toLowerCase(), decodeEntities(double ?? single ?? bare ?? ''));
  }
  return attributes;
}

export interface HtmlVisitor {
  /** Gets a name in lower case, with a slash before it for an end tag. Returning `false` stops the scan. */
  tag(name: string, attributes: string): unknown;
  text(raw: string): void;
}

/** Elements whose content is not shown as text. */
const NOT_RENDERED = /^(?:script|style|title|xml|template|noscript|iframe)$/;

function endOfTag(html: string, from: number): number {
  const mark = /=\s*(["'])|>/g;
  for (mark.lastIndex = from; ;) {
    const found = mark.exec(html);
    if (!found?.[1]) return found?.index ?? html.length;
    mark.lastIndex = html.indexOf(found[1], mark.lastIndex) + 1 || html.length;
  }
}

/** Scans markup as plain text, in one pass. No DOM element is created, so nothing in the markup can run or load. */
export function scanHtml(html: string, visitor: HtmlVisitor): void {
  const opening = /<(\/?[a-z][^\s/>]*|!--|[!?])/gi;
  for (let from = 0; from < html.length;) {
    opening.lastIndex = from;
    const found = opening.exec(html);
    if ((found?.index ?? html.length) > from) visitor.text(html.slice(from, found?.index));
    if (!found) return;
    const name = found[1]!.toLowerCase();
    const rest = opening.lastIndex;
    if (name === '!--') {
      from = html.indexOf('-->', rest) + 3;
      if (from < rest) return;
      continue;
    }
    const end = html[rest] === '>' ? rest : endOfTag(html, rest);
    from = end + 1;
    if (NOT_RENDERED.test(name)) {
      const closing = new RegExp(`</${name}`, 'gi');
      closing.lastIndex = from;
      from = closing.exec(html)?.index ?? html.length;
    } else if (visitor.tag(name, html.slice(rest, end)) === false) return;
  }
}
