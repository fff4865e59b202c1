'use client';

import type { Key, KeySelection } from '@rolltop/core';
import { isPlaceholder, ownLabel } from '@rolltop/core/internal/base';
import type { Rules } from '@rolltop/validation';
import { type HTMLAttributes, type ReactNode, useId } from 'react';
import { keyedContent } from '../../base/items/keyed-content.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useMemoByInputs } from '../../base/state/use-memo-with-previous.js';
import { useCopyRows } from '../clipboard/use-copy-rows.js';
import type { InputBehaviour } from '../collection/collection-state.js';
import { footerProps } from '../collection/footer.js';
import { collectionMessages } from '../collection/messages.js';
import { useBuiltRows } from '../collection/use-built-rows.js';
import type { BoxElementProps } from '../collection/use-collection-root.js';
import type { Collection, CollectionOptions, ItemEntry } from '../collection/use-collection.js';
import type { CellEditor } from '../editing/cell-editor.js';
import { type EditingApi, type EditingOptions, hasAddRow } from '../editing/editing-options.js';
import { mayCompose } from '../editing/input-methods.js';
import { editingMessages } from '../editing/messages.js';
import { type EditedRows, useEditing } from '../editing/use-editing.js';
import { describeMissing, type MissingRow, missingProps } from '../row-source/missing-row.js';
import { listMessages } from './messages.js';
import { useListTypeAhead } from './use-list-type-ahead.js';

/** The argument of `renderItem`. */
export interface ListItemState<Item, ItemKey extends Key = Key> extends ItemEntry<Item, ItemKey> {
  readonly selected: boolean;
  readonly disabled: boolean;
}

/** The options that List and Tree both take. `State` is the argument of `renderItem`. */
export interface CollectionItemOptions<Item, ItemKey extends Key, State>
  extends CollectionOptions<Item, ItemKey>, EditingOptions<Item, ItemKey> {
  /** Returns an item's text, for display and type-ahead. Strings and numbers are their own labels. */
  getLabel?: (item: Item) => string;
  /** Draws an item in place of its label. It may read signals; hooks belong in a component that it returns. */
  renderItem?: (state: State) => ReactNode;
  /** Reuses `renderItem`'s elements for other items. Faster, but only for stateless content. @defaultValue false */
  reuse?: boolean;
  /** Edits an item in place, given `onEdit`. @defaultValue none */
  editor?: CellEditor;
  /** The value that `editor` edits. @defaultValue the label */
  getValue?: (item: Item) => unknown;
  /** The rules that an edited value must pass, in any form that a form field accepts. @defaultValue none */
  rules?: Rules;
  /** Names the editor, and the value in its messages. @defaultValue 'Value' */
  editorLabel?: string;
  /** Whether typing starts an edit, in place of searching. @defaultValue true in a List, false in a Tree */
  typeToEdit?: boolean;
}

/** A mounted item. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface ListRow<Item, ItemKey extends Key = Key> extends ListItemState<Item, ItemKey> {
  /** The React key for the row's element. */
  readonly slot: number;
  readonly props: HTMLAttributes<HTMLElement>;
  /** Gives the content. Pass it to `useObserved` to follow the signals that it reads. */
  readonly render: () => ReactNode;
  /** Set while the row is not loaded from the server. `item` and `key` are then placeholders. */
  readonly missing: MissingRow | undefined;
}

/** What the hooks of List and Tree both return. */
export interface ItemsResult<ItemKey extends Key> {
  /** For the root's child that holds the rows. */
  readonly contentProps: BoxElementProps;
  /** Set where an "add" row follows: props for an element right after the content, for the row in it, and its text. */
  readonly add:
    | {
        readonly footerProps: HTMLAttributes<HTMLElement>;
        readonly props: HTMLAttributes<HTMLElement>;
        readonly text: string;
      }
    | undefined;
  /** Set while there are no items: props for a last element, and the default text for it. */
  readonly empty: { readonly props: HTMLAttributes<HTMLElement>; readonly text: string } | undefined;
  /** A temporary message, such as why a copy failed. It has been announced, so render it with `aria-hidden`. */
  readonly notice: string | undefined;
  readonly selection: KeySelection<ItemKey>;
}

interface ItemParts<Item, Extra> extends EditedRows<Item> {
  readonly role: 'option' | 'treeitem';
  readonly typeToEdit: boolean;
  /** Whether rows may be links, which Enter follows. */
  readonly hasLinks?: boolean;
  readonly isFiltered?: boolean;
  readonly expandAncestors?: (key: Key) => void;
  /** A row's extra state and props. The result must be plain data, because it is compared as JSON. */
  describe(row: number, item: Item): Extra & { readonly props: HTMLAttributes<HTMLElement> };
}

interface UseItemsResult<Item, ItemKey extends Key, Extra> {
  readonly rows: readonly (ListRow<Item, ItemKey> & Extra)[];
  readonly behaviours: readonly (InputBehaviour | undefined)[];
  readonly api: EditingApi<ItemKey>;
  readonly result: ItemsResult<ItemKey>;
}

/** The rows of a collection with one column: their content, editing, copying and type-ahead. */
export function useItems<Item, ItemKey extends Key, Extra = unknown>(
  { state, virtual, notice }: Collection<Item, ItemKey>,
  options: CollectionItemOptions<Item, ItemKey, ListItemState<Item, ItemKey> & Extra>,
  { role, typeToEdit, hasLinks, expandAncestors, describe, records, hold, holdNew, isFiltered }: ItemParts<Item, Extra>,
): UseItemsResult<Item, ItemKey, Extra> {
  const { getLabel = ownLabel, getValue = getLabel, renderItem, reuse, isDisabled, editor, rules, onEdit } = options;
  const { view, selection, mode, cursor } = state;
  const translate = useMessages(listMessages);
  const translateShared = useMessages(collectionMessages);
  const translateEditing = useMessages(editingMessages);
  const label = options.editorLabel ?? translateEditing('editing.value');
  const columns = useMemoByInputs([label, getValue, editor, rules], () => [
    { id: 'label', label, read: getValue, editor, rules },
  ]);
  const editsOnTyping = options.typeToEdit ?? typeToEdit;
  // An input inside an option hides the option's position and selection from screen readers, so only users who may need
  // an IME get the dormant input.
  const { locale } = useSettings();
  const hasDormantInput = editor !== undefined && editsOnTyping && mayCompose(locale);
  const editsOnAction = !options.onAction && !hasLinks;
  const editing = useEditing(state, options, {
    columns,
    editsOnTyping,
    hasDormantInput,
    editsOnAction,
    expandAncestors,
    records,
    hold,
    holdNew,
  });
  const edits = editor !== undefined && onEdit !== undefined;

  const inputs = virtual.rows.map((row) => ({
    row,
    reuse,
    translateShared,
    draw: renderItem ?? getLabel,
    selected: mode === 'none' ? undefined : selection.hasRow(view.source, row.index),
    disabled: (!isPlaceholder(row.item) && isDisabled?.(row.item)) ?? false,
    focused: row.index === cursor?.row,
    column: edits ? columns[0] : undefined,
    withEditor: editing.withEditor,
    draft: editing.drafts.get(row.key)?.get('label'),
    extra: JSON.stringify(describe(row.index, row.item)),
  }));
  const rows = useBuiltRows(inputs, ({ row, selected, disabled, focused, column, withEditor, draft }) => {
    const { slot, item, key, index } = row;
    const extra = describe(index, item);
    const itemState = { ...extra, item, key, index, selected: selected ?? false, disabled };
    const missing = describeMissing(item, translateShared);
    function render(): ReactNode {
      if (missing) return null;
      let content: ReactNode;
      if (!renderItem) content = getLabel(item);
      else if (reuse) content = renderItem(itemState);
      else content = keyedContent(renderItem(itemState), key);
      return column ? withEditor(content, { item, key, column, draft, focused }) : content;
    }
    const states = {
      'aria-selected': selected,
      'aria-disabled': disabled || undefined,
      ...(missing && missingProps(missing)),
      // The `href` is removed during an edit, or a click in the editor would follow the link.
      ...(draft && hasLinks && { href: undefined }),
    };
    return {
      ...itemState,
      slot,
      missing,
      render,
      props: { ...row.props, role, tabIndex: focused ? 0 : -1, ...states, ...extra.props },
    };
  });

  const emptyId = useId();
  const addProps = { role, 'data-index': view.length, tabIndex: cursor?.row === view.length ? 0 : -1 };
  const labelOf = (item: Item): string => (isPlaceholder(item) ? '' : getLabel(item));
  return {
    rows,
    behaviours: [...editing.behaviours, useCopyRows(state, [getLabel]), useListTypeAhead(state, labelOf)],
    api: editing.api,
    result: {
      contentProps: { ...virtual.contentProps, role: 'presentation' },
      add: hasAddRow(options)
        ? { footerProps: footerProps(), props: addProps, text: translateEditing('editing.add') }
        : undefined,
      // A listbox or tree can hold only items, so the text reaches assistive technology as its description.
      empty:
        view.length === 0 && !state.busy
          ? {
              props: { id: emptyId, 'aria-hidden': true },
              text: translate(isFiltered ? 'list.noMatches' : 'list.empty'),
            }
          : undefined,
      notice,
      selection,
    },
  };
}
