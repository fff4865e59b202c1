import { attributesOf, type HtmlVisitor } from './html-tokens.js';

const HIDING_STYLE = /(?:^|[;\s])(?:display\s*:\s*none|mso-hide\s*:\s*all|mso-element\s*:\s*comment-list)/i;
const MAY_HIDE = /none|hidden|mso-hide|comment-list/i;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Elements that need no end tag, since the next of their kind ends them. */
const SELF_ENDING = /^(?:p|li|dt|dd|option)$/;
const ROW_PART = /^\/?(?:td|th|tr|tbody|thead|tfoot|table)$/;

/** The selectors of the form `tag`, `.class` or `tag.class` that the style sheets in `html` hide. */
function hiddenSelectors(html: string): Set<string> {
  const selectors = new Set<string>();
  for (const [, sheet = ''] of html.matchAll(/<style[^<>]*>((?:[^<]|<!--){0,200000})/gi)) {
    let depth = 0;
    let before = '';
    for (const [, text = '', brace] of sheet.matchAll(/([^{}]*)([{}]|$)/g)) {
      depth += brace === '{' ? 1 : -1;
      // Rules within `@media` and the like may not apply.
      if (brace === '}' && depth === 0 && HIDING_STYLE.test(text)) {
        for (const selector of before.replace('<!--', '').split(',')) selectors.add(selector.trim().toLowerCase());
      }
      before = text;
    }
  }
  return selectors;
}

/** Gives a test of whether a start tag in `html` opens an element that does not show. */
export function createHiddenTest(html: string): (name: string, attributes: string) => boolean {
  const selectors = hiddenSelectors(html);
  const hasClasses = [...selectors].some((selector) => selector.includes('.'));
  return (name, text) => {
    // LibreOffice puts a cell's comment in a `<comment>` element, and Excel marks one with a link of this class.
    if (name === 'comment' || selectors.has(name) || (name === 'a' && text.includes('msocomanch'))) return true;
    if (!MAY_HIDE.test(text) && !(hasClasses && /class/i.test(text))) return false;
    const attributes = attributesOf(text);
    const style = attributes.get('style') ?? '';
    if (attributes.has('hidden') || HIDING_STYLE.test(style)) return true;
    // A cell with `visibility: hidden` is not skipped, because it still takes up its column.
    if (!ROW_PART.test(name) && /visibility\s*:\s*hidden/i.test(style)) return true;
    const classes = attributes.get('class')?.toLowerCase().split(/\s+/) ?? [];
    return classes.some((each) => selectors.has(`.${each}`) || selectors.has(`${name}.${each}`));
  };
}

/** Wraps `visitor` so that it skips the elements that match `isHidden`, and their content. */
export function skipHidden(visitor: HtmlVisitor, isHidden: (name: string, attributes: string) => boolean): HtmlVisitor {
  let hidden: { readonly name: string; depth: number; tables: number } | undefined;

  /** Whether a tag lies within the hidden element, or is its end tag. */
  function skips(name: string): boolean {
    if (!hidden) return false;
    if (name === 'table') hidden.tables++;
    else if (hidden.tables > 0) {
      if (name === '/table') hidden.tables--;
      if (hidden.tables === 0 && hidden.name === 'table') hidden = undefined;
    } else if (name === `/${hidden.name}`) {
      hidden.depth--;
      if (hidden.depth === 0) hidden = undefined;
    } else if (endsUnclosed(hidden.name, name)) {
      hidden = undefined;
      return false;
    } else if (name === hidden.name) hidden.depth++;
    return true;
  }

  return {
    text(raw) {
      if (!hidden) visitor.text(raw);
    },
    tag(name, attributes) {
      if (skips(name)) return true;
      if (name.startsWith('/') || !isHidden(name, attributes)) return visitor.tag(name, attributes);
      if (!VOID.test(name)) hidden = { name, depth: 1, tables: Number(name === 'table') };
      return true;
    },
  };
}

/** Whether the tag `next` ends an element whose end tag was left out. */
function endsUnclosed(open: string, next: string): boolean {
  if (open === 'tr') return /^(?:tr|\/?t(?:body|head|foot)|\/table)$/.test(next);
  if (/^t(?:body|head|foot)$/.test(open)) return /^(?:\/table|t(?:body|head|foot))$/.test(next);
  return ROW_PART.test(next) || (next === open && SELF_ENDING.test(open));
}
