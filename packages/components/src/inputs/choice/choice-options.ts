type Items = 'items' | 'getKey' | 'getLabel' | 'isDisabled' | 'renderItem' | 'renderValue';
type State = 'value' | 'defaultValue' | 'onValueChange' | 'open' | 'defaultOpen' | 'onOpenChange';
type Control = 'placeholder' | 'placement' | 'clearable' | 'name' | 'form' | 'autoComplete' | 'autoFocus';

/** The props that are left once those that Select and ComboBox share are taken out. */
export function withoutChoiceOptions<Props extends Partial<Record<Items | State | Control, unknown>>>(
  props: Props,
): Omit<Omit<Omit<Props, Items>, State>, Control> {
  const { items, getKey, getLabel, isDisabled, renderItem, renderValue, ...notItems } = props;
  const { value, defaultValue, onValueChange, open, defaultOpen, onOpenChange, ...notState } = notItems;
  const { placeholder, placement, clearable, name, form, autoComplete, autoFocus, ...rest } = notState;
  return rest;
}
