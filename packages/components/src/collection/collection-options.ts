const OPTIONS = [
  'items',
  'getKey',
  'getLabel',
  'isDisabled',
  'selectionMode',
  'selection',
  'defaultSelection',
  'onSelectionChange',
  'selectionReadOnly',
  'rowHeight',
  'estimatedRowHeight',
  'onVisibleRangeChange',
  'onAction',
  'apiRef',
] as const;

/** `props` without the options that every collection hook takes, leaving what belongs on the root element. */
export function withoutCollectionOptions<Props extends object>(props: Props): Omit<Props, (typeof OPTIONS)[number]> {
  const entries = Object.entries(props).filter(([name]) => !OPTIONS.some((option) => option === name));
  // The types cannot follow a filter by name.
  return Object.fromEntries(entries) as Omit<Props, (typeof OPTIONS)[number]>;
}
