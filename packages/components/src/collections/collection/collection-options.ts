const COMMON_OPTIONS = [
  'items',
  'load',
  'onLoadError',
  'getKey',
  'getLabel',
  'isDisabled',
  'onAction',
  'apiRef',
  'selectionMode',
  'selection',
  'defaultSelection',
  'onSelectionChange',
  'selectionReadOnly',
  'rowHeight',
  'estimatedRowHeight',
  'onVisibleRangeChange',
  'onEdit',
  'editable',
  'onAdd',
  'addRow',
  'onDelete',
  'onRestore',
  'onHistoryChange',
] as const;

export const ITEM_OPTIONS = [
  'renderItem',
  'reuse',
  'editor',
  'getValue',
  'rules',
  'editorLabel',
  'typeToEdit',
] as const;

export const HIERARCHY_OPTIONS = [
  'getChildren',
  'getParentKey',
  'loadChildren',
  'hasChildren',
  'isHidden',
  'expanded',
  'defaultExpanded',
  'onExpandedChange',
  'filter',
  'checkboxes',
] as const;

/** `props` without `own` and the options that every collection takes, leaving what belongs on the root element. */
export function withoutCollectionOptions<Props extends object, Own extends keyof Props>(
  props: Props,
  own: readonly Own[],
): Omit<Props, Own | (typeof COMMON_OPTIONS)[number]> {
  const options: readonly PropertyKey[] = [...COMMON_OPTIONS, ...own];
  // The types cannot follow a filter by name.
  return Object.fromEntries(Object.entries(props).filter(([name]) => !options.includes(name))) as Props;
}
