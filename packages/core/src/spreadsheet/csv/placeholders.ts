const DASH = '\\p{Sc}?\\s*[-–—−]+\\s*\\p{Sc}?';
const NO_VALUE = '[?.]+|#?n[./]? ?[ad]\\.?|s/[dn]|k\\. ?a\\.|\\\\n|null|none|nil|nan|tb[acd]';
const SPREADSHEET_ERROR = '#[a-z/0]+[!?]';
const TOTAL = '(?:grand |sub-?)?(?:total(?:e?s)?|sum|suma|summe|gesamt|итого|合計|合计):?';
const PLACEHOLDER = /* @__PURE__ */ new RegExp(
  `^\\s*(?:${DASH}|${NO_VALUE}|${SPREADSHEET_ERROR}|${TOTAL})?\\s*$`,
  'iu',
);
const TOTAL_LABEL = /* @__PURE__ */ new RegExp(`^\\s*${TOTAL}\\s*$`, 'iu');
const LONGEST = 16;

export const isTotalLabel = (text: string): boolean => text.length <= LONGEST && TOTAL_LABEL.test(text);

/** Whether a field only fills the place of a value, such as `n/a`, a dash, `#REF!` or the label "Total". */
export function isPlaceholderText(field: string): boolean {
  return field.length <= LONGEST && PLACEHOLDER.test(field);
}
