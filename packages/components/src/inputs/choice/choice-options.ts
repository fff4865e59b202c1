type ItemOptionName = 'items' | 'getKey' | 'getLabel' | 'isDisabled' | 'renderItem' | 'renderValue';
type ChoiceStateOptionName = 'value' | 'defaultValue' | 'onValueChange' | 'open' | 'defaultOpen' | 'onOpenChange';
type InputOptionName = 'placeholder' | 'placement' | 'clearable' | 'name' | 'form' | 'autoComplete' | 'autoFocus';

/** Removes the options that Select and ComboBox share, leaving the props for the frame. */
export function withoutChoiceOptions<
  Props extends Partial<Record<ItemOptionName | ChoiceStateOptionName | InputOptionName, unknown>>,
>(props: Props): Omit<Props, ItemOptionName | ChoiceStateOptionName | InputOptionName> {
  const {
    items,
    getKey,
    getLabel,
    isDisabled,
    renderItem,
    renderValue,
    value,
    defaultValue,
    onValueChange,
    open,
    defaultOpen,
    onOpenChange,
    placeholder,
    placement,
    clearable,
    name,
    form,
    autoComplete,
    autoFocus,
    ...rest
  } = props;
  return rest;
}
