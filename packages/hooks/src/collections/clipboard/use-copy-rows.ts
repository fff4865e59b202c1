'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { LoadedRows, selectedRowsIn, writeClipboard } from '@rolltop/core/internal/collections';
import { isCommandKey } from '../../base/keyboard/keys.js';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { type InputBehaviour, type CollectionState, itemIn } from '../collection/collection-state.js';
import { collectionMessages } from '../collection/messages.js';
import { CLIPBOARD_DELAY_MS, enableClipboard } from './enable-clipboard.js';

const MAX_CELLS = 2_000_000;

/** The selected rows of `view` in order, or else the focused row. It stops after `limit + 1` rows. */
function itemsToCopy<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  view: RowView<Item, ItemKey>,
  limit: number,
): Item[] {
  const { selection, cursor } = state;
  const items = selectedRowsIn(view, selection, limit + 1).map((row) => view.at(row));
  const focused = items.length === 0 && cursor ? itemIn(state, cursor.row) : undefined;
  return focused === undefined ? items : [focused];
}

/** Ctrl+C copies rows as a table, with one of `texts` for each column. `matching` has the rows of all pages. */
export function useCopyRows<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  texts: readonly ((item: Item) => string)[],
  matching = state.view,
): InputBehaviour {
  const translate = useMessages(collectionMessages);

  function copy(event: ClipboardEvent, root: Element): void {
    if (event.defaultPrevented || !event.clipboardData) return;
    event.preventDefault();
    const limit = Math.floor(MAX_CELLS / texts.length);
    const remote = state.view.source instanceof LoadedRows;
    const items = remote && state.selection.size > limit ? [] : itemsToCopy(state, matching, limit);
    if (remote && items.length < state.selection.size) return state.notify(translate('collection.copyUnloaded'));
    if (items.length > limit) return state.notify(translate('collection.copyTooLarge', { limit: MAX_CELLS }));
    if (items.length === 0) return;
    const { text, html } = writeClipboard(items.map((item) => texts.map((textOf) => textOf(item))));
    event.clipboardData.setData('text/plain', text);
    event.clipboardData.setData('text/html', html);
    announce(root, translate('collection.copied', { count: items.length }));
  }

  return {
    onKey(event) {
      if (!isCommandKey(event, 'c') || event.shiftKey) return false;
      const root = event.currentTarget;
      const page = root.ownerDocument;
      const textSelection = page.getSelection();
      if (textSelection?.isCollapsed === false && root.contains(textSelection.anchorNode)) return false;
      // With no text selected, browsers send the `copy` event to the body, and not to the focused element.
      const onCopy = (copying: ClipboardEvent): void => copy(copying, root);
      page.addEventListener('copy', onCopy, { once: true });
      setTimeout(() => page.removeEventListener('copy', onCopy), CLIPBOARD_DELAY_MS);
      enableClipboard(page);
      return false;
    },
  };
}
