'use client';

import { foldText, type Key } from '@rolltop/core';
import { useEffect, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { ChoiceReason, ListOpenReason } from '../choice/choice-options.js';
import { type ActiveOption, findEnabled, useActiveOption } from '../choice/use-active-option.js';
import { type ChoiceFieldState, useChoiceField } from '../choice/use-choice-field.js';
import { useChosenItem } from '../choice/use-chosen-item.js';
import type { ComboBoxOptions, ComboBoxValue } from './combo-box-options.js';
import { comboBoxMessages } from './messages.js';
import { type Suggestions, useSuggestions } from './use-suggestions.js';

export interface ComboBoxState<Item, ItemKey extends Key, Value> {
  readonly choice: ChoiceFieldState<Item, ItemKey, Value>;
  readonly suggestions: Suggestions<Item, ItemKey>;
  readonly active: ActiveOption;
  readonly item: Item | undefined;
  /** What the user has typed and not yet committed. */
  readonly draft: string | null;
  /** The text in the input: the draft, or else the value's label. */
  readonly text: string;
  /** Whether there is typed text that has not become the value. */
  readonly hasPendingText: boolean;
  /** A message that says why the typed text cannot become the value. */
  readonly problem: string | undefined;
  /** Shows the problem, for as long as the text stays the same. */
  showProblem(): void;
  /** Whether the user has finished typing, and the draft is waiting for items to load. */
  readonly waiting: boolean;
  type(text: string): void;
  pick(item: Item): void;
  /** Picks the active option. Returns whether there was one. */
  pickActive(): boolean;
  /** Picks the best match once the items have loaded. */
  pickWhenLoaded(): void;
  /** Turns `text` into the value if possible, and closes the list. Typed text that matches no item stays. */
  commit(text: string | null, closeReason: ListOpenReason, reason?: ChoiceReason): void;
  /** Discards the draft and closes the list. */
  discardAndClose(closeReason: ListOpenReason): void;
  clear(): void;
}

/** The state of a ComboBox: the typed text, the list and the value, and how each affects the others. */
export function useComboBoxState<Item, ItemKey extends Key, Editable extends boolean>(
  options: ComboBoxOptions<Item, ItemKey, Editable>,
): ComboBoxState<Item, ItemKey, ComboBoxValue<ItemKey, Editable>> {
  type Value = ComboBoxValue<ItemKey, Editable>;
  const { editable, isDisabled, onSearchChange } = options;
  const translate = useMessages(comboBoxMessages);
  const [draft, setDraft] = useState<string | null>(null);
  const [rejectedText, setRejectedText] = useState<string | null>(null);
  /** What to pick for the draft once the items load: the best match, or only an item with the same label. */
  const [pendingPick, setPendingPick] = useState<'best' | 'label' | null>(null);
  const waiting = draft !== null && pendingPick !== null;

  const message = translate(waiting ? 'comboBox.stillLoading' : 'comboBox.notChosen');
  const issues = draft !== null && draft === rejectedText ? [message, ...(options.issues ?? [])] : options.issues;
  const choice = useChoiceField<Item, ItemKey, Value>({ ...options, issues }, reset);
  const { value, open, labelOf } = choice;

  const [previousValue, setPreviousValue] = useState(value);
  // A value that the app sets replaces the draft.
  if (!Object.is(previousValue, value)) {
    setPreviousValue(value);
    if (value !== draft) setDraft(null);
  }

  const suggestions = useSuggestions(options, draft ?? '', open || waiting, labelOf);
  const { view, given, stale } = suggestions;
  const listed = useChosenItem(view.source, value);
  const known = useChosenItem(given, value);
  const item = listed.item ?? known.item;
  const valueText = item === undefined ? String(value ?? '') : labelOf(item);

  // When editable, typed text is a valid value, so Enter must not replace it with a match.
  const highlightsBestMatch = !editable && !stale && Boolean(draft?.trim());
  let start = -1;
  if (highlightsBestMatch) start = findEnabled(view, isDisabled);
  else if (draft === null) start = listed.index;
  const active = useActiveOption(view, isDisabled, open, start);

  function search(text: string | null): void {
    setDraft(text);
    setRejectedText(null);
    setPendingPick(null);
    active.reset();
    if ((text ?? '') !== (draft ?? '')) onSearchChange?.(text ?? '');
  }

  function discardAndClose(closeReason: ListOpenReason): void {
    search(null);
    choice.setOpen(false, closeReason);
  }

  function reset(initial: Value | null): void {
    const index = initial === null ? -1 : given.indexOf(initial);
    choice.setValue(initial, 'reset', index === -1 ? undefined : given.at(index));
    discardAndClose('pick');
  }

  function pick(next: Item): void {
    choice.setValue(view.source.keyOf(next), 'pick', next);
    discardAndClose('pick');
  }

  function pickActive(): boolean {
    // Enter can come before the search has caught up with the text.
    const rows = highlightsBestMatch && !active.moved ? suggestions.findNow(draft ?? '') : view;
    const index = rows === view ? active.index : findEnabled(rows, isDisabled);
    if (!open || index === -1 || isDisabled?.(rows.at(index))) return false;
    pick(rows.at(index));
    return true;
  }

  function findByLabel(text: string): Item | undefined {
    const normalize = editable ? String : foldText;
    const rows = suggestions.findNow(text);
    const wanted = normalize(text);
    const index = findEnabled(rows, (each) => normalize(labelOf(each)) !== wanted || Boolean(isDisabled?.(each)));
    return index === -1 ? undefined : rows.at(index);
  }

  /** Sets the value from `text` if possible. Returns whether it did. */
  function accept(text: string, reason: ChoiceReason): boolean {
    const isBlank = text.trim() === '';
    const named = isBlank ? undefined : findByLabel(text);
    if (isBlank) choice.setValue(null, 'clear');
    else if (named !== undefined) choice.setValue(view.source.keyOf(named), reason, named);
    // `Value` includes `string` exactly when `editable` is set.
    else if (editable) choice.setValue(text as Value, reason);
    else return false;
    return true;
  }

  const resolvePendingPick = useStableCallback(() => {
    const rows = suggestions.findNow(draft ?? '');
    const best = pendingPick === 'best' && suggestions.status !== 'failed' ? findEnabled(rows, isDisabled) : -1;
    if (choice.locked) return discardAndClose('blur');
    if (best !== -1) return pick(rows.at(best));
    if (accept(draft ?? '', 'text')) return discardAndClose('blur');
    setPendingPick(null);
    setRejectedText(draft);
  });
  const hasLoaded = waiting && !suggestions.loadingItems;
  useEffect(() => {
    if (hasLoaded) resolvePendingPick();
  }, [hasLoaded, resolvePendingPick]);

  const hasPendingText = draft !== null && draft !== valueText && !choice.locked;
  // An equal label always sorts first, so checking the first row avoids searching every match on each key.
  const equalsFirstLabel = (text: string): boolean =>
    view.length > 0 && foldText(labelOf(view.at(0))) === foldText(text) && !isDisabled?.(view.at(0));
  const hasProblem =
    hasPendingText && !editable && draft.trim() !== '' && (draft === rejectedText || !equalsFirstLabel(draft));

  return {
    choice,
    suggestions,
    active,
    item,
    draft,
    pick,
    pickActive,
    discardAndClose,
    text: draft ?? valueText,
    hasPendingText,
    waiting,
    problem: hasProblem ? message : undefined,
    showProblem: () => setRejectedText(hasProblem ? draft : null),
    pickWhenLoaded() {
      if (hasProblem && suggestions.loadingItems) setPendingPick('best');
    },
    type(text) {
      search(text);
      choice.setOpen(true, 'trigger');
    },
    commit(text, closeReason, reason = 'text') {
      const isSettled = text === null || text === valueText || choice.locked || accept(text, reason);
      if (isSettled || reason === 'autofill') return discardAndClose(closeReason);
      if (suggestions.loadingItems) setPendingPick(pendingPick ?? 'label');
      choice.setOpen(false, closeReason);
    },
    clear() {
      choice.setValue(null, 'clear');
      discardAndClose('pick');
    },
  };
}
