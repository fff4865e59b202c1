'use client';

import { foldText, type Key } from '@rolltop/core';
import { useEffect, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { ChoiceReason, ListOpenReason } from '../choice/choice-options.js';
import { type ActiveOption, findEnabled, useActiveOption } from '../choice/use-active-option.js';
import { type Choice, useChoice } from '../choice/use-choice.js';
import { useChosenItem } from '../choice/use-chosen-item.js';
import type { ComboBoxOptions, ComboBoxValue } from './combo-box-options.js';
import { comboBoxMessages } from './messages.js';
import { type Suggestions, useSuggestions } from './use-suggestions.js';

export interface ComboBoxState<Item, ItemKey extends Key, Value> {
  readonly choice: Choice<Item, ItemKey, Value>;
  readonly suggestions: Suggestions<Item, ItemKey>;
  readonly active: ActiveOption;
  readonly item: Item | undefined;
  /** What the user has typed and not yet committed. */
  readonly draft: string | null;
  /** The draft, or else the value as it reads. */
  readonly text: string;
  /** Whether there is typed text that is not the value. */
  readonly unsettled: boolean;
  /** Why that text cannot become the value as it stands. */
  readonly problem: string | undefined;
  /** Shows the problem, for as long as the text stays the same. */
  showProblem(): void;
  /** Whether the user has left the text, and it waits for items to load. */
  readonly waiting: boolean;
  type(text: string): void;
  pick(item: Item): void;
  /** Picks the active option, and says whether there was one. */
  pickActive(): boolean;
  /** Picks the best match once the items that are loading have come. */
  pickWhenLoaded(): void;
  /** Makes a value of a text if it can, and closes the list. Typed text that names no item stays. */
  commit(text: string | null, closing: ListOpenReason, reason?: ChoiceReason): void;
  /** Drops the draft and closes the list. */
  finish(closing: ListOpenReason): void;
  clear(): void;
}

/** How the typed text, the list and the value bear on each other. */
export function useComboBoxState<Item, ItemKey extends Key, Editable extends boolean>(
  options: ComboBoxOptions<Item, ItemKey, Editable>,
): ComboBoxState<Item, ItemKey, ComboBoxValue<ItemKey, Editable>> {
  type Value = ComboBoxValue<ItemKey, Editable>;
  const { editable, isDisabled, onSearchChange } = options;
  const translate = useMessages(comboBoxMessages);
  const [draft, setDraft] = useState<string | null>(null);
  const [refused, setRefused] = useState<string | null>(null);
  /** What the draft is to become when its items have loaded: the best match, or only the item of that very label. */
  const [awaits, setAwaits] = useState<'best' | 'label' | null>(null);
  const waiting = draft !== null && awaits !== null;

  const message = translate(waiting ? 'comboBox.stillLoading' : 'comboBox.notChosen');
  const issues = draft !== null && draft === refused ? [message, ...(options.issues ?? [])] : options.issues;
  const choice = useChoice<Item, ItemKey, Value>({ ...options, issues }, reset);
  const { value, open, labelOf } = choice;

  const [draftOver, setDraftOver] = useState(value);
  // A value that the app sets shows in place of whatever was being typed.
  if (!Object.is(draftOver, value)) {
    setDraftOver(value);
    if (value !== draft) setDraft(null);
  }

  const suggestions = useSuggestions(options, draft ?? '', open || waiting, labelOf);
  const { view, given, stale } = suggestions;
  const listed = useChosenItem(view.source, value);
  const known = useChosenItem(given, value);
  const item = listed.item ?? known.item;
  const valueText = item === undefined ? String(value ?? '') : labelOf(item);

  // Typed text is an answer of its own when editable, so Enter must not swap it for a match.
  const offersBest = !editable && !stale && Boolean(draft?.trim());
  const start = offersBest ? findEnabled(view, isDisabled) : draft === null ? listed.index : -1;
  const active = useActiveOption(view, isDisabled, open, start);

  function search(text: string | null): void {
    setDraft(text);
    setRefused(null);
    setAwaits(null);
    active.reset();
    if ((text ?? '') !== (draft ?? '')) onSearchChange?.(text ?? '');
  }

  function finish(closing: ListOpenReason): void {
    search(null);
    choice.setOpen(false, closing);
  }

  function reset(initial: Value | null): void {
    const index = initial === null ? -1 : given.indexOf(initial);
    choice.setValue(initial, 'reset', index === -1 ? undefined : given.at(index));
    finish('pick');
  }

  function pick(next: Item): void {
    choice.setValue(view.source.keyOf(next), 'pick', next);
    finish('pick');
  }

  function pickActive(): boolean {
    // Enter can come before the search has caught up with the text.
    const rows = offersBest && !active.moved ? suggestions.settle(draft ?? '') : view;
    const index = rows === view ? active.index : findEnabled(rows, isDisabled);
    if (!open || index === -1 || isDisabled?.(rows.at(index))) return false;
    pick(rows.at(index));
    return true;
  }

  function itemLabelled(text: string): Item | undefined {
    const spell = editable ? String : foldText;
    const rows = suggestions.settle(text);
    const wanted = spell(text);
    const index = findEnabled(rows, (each) => spell(labelOf(each)) !== wanted || Boolean(isDisabled?.(each)));
    return index === -1 ? undefined : rows.at(index);
  }

  /** Says whether the text has made a value. */
  function accept(text: string, reason: ChoiceReason): boolean {
    const isBlank = text.trim() === '';
    const named = isBlank ? undefined : itemLabelled(text);
    if (isBlank) choice.setValue(null, 'clear');
    else if (named !== undefined) choice.setValue(view.source.keyOf(named), reason, named);
    // The type of the value takes in text exactly when `editable` is set.
    else if (editable) choice.setValue(text as Value, reason);
    else return false;
    return true;
  }

  const endWait = useStableCallback(() => {
    const rows = suggestions.settle(draft ?? '');
    const best = awaits === 'best' && suggestions.status !== 'failed' ? findEnabled(rows, isDisabled) : -1;
    if (choice.locked) return finish('blur');
    if (best !== -1) return pick(rows.at(best));
    if (accept(draft ?? '', 'text')) return finish('blur');
    setAwaits(null);
    setRefused(draft);
  });
  const hasLoaded = waiting && !suggestions.awaited;
  useEffect(() => {
    if (hasLoaded) endWait();
  }, [hasLoaded, endWait]);

  const unsettled = draft !== null && draft !== valueText && !choice.locked;
  // An equal label comes first, which spares a search of all the matches on each key.
  const namesFirst = (text: string): boolean =>
    view.length > 0 && foldText(labelOf(view.at(0))) === foldText(text) && !isDisabled?.(view.at(0));
  const hasProblem = unsettled && !editable && draft.trim() !== '' && (draft === refused || !namesFirst(draft));

  return {
    choice,
    suggestions,
    active,
    item,
    draft,
    pick,
    pickActive,
    finish,
    text: draft ?? valueText,
    unsettled,
    waiting,
    problem: hasProblem ? message : undefined,
    showProblem: () => setRefused(hasProblem ? draft : null),
    pickWhenLoaded() {
      if (hasProblem && suggestions.awaited) setAwaits('best');
    },
    type(text) {
      search(text);
      choice.setOpen(true, 'trigger');
    },
    commit(text, closing, reason = 'text') {
      const isSettled = text === null || text === valueText || choice.locked || accept(text, reason);
      if (isSettled || reason === 'autofill') return finish(closing);
      if (suggestions.awaited) setAwaits(awaits ?? 'label');
      choice.setOpen(false, closing);
    },
    clear() {
      choice.setValue(null, 'clear');
      finish('pick');
    },
  };
}
