'use client';

import { moveFocus } from '../../../base/focus/move-focus.js';
import { useMessages } from '../../../base/messages/use-messages.js';
import type { MenuEntry } from '../../../popups/menu/entries.js';
import type { OpenMenu } from '../../../popups/menu/open-menu.js';
import { type MenuResult, useMenu } from '../../../popups/menu/use-menu.js';
import type { ColumnControl } from './column-control.js';

const messages = {
  en: {
    'columnMenu.asc': 'Sort ascending',
    'columnMenu.columns': 'Columns',
    'columnMenu.desc': 'Sort descending',
    'columnMenu.end': 'Pin to the end',
    'columnMenu.fit': 'Fit to content',
    'columnMenu.hide': 'Hide column',
    'columnMenu.open': 'Options for {label}',
    'columnMenu.reset': 'Reset columns',
    'columnMenu.start': 'Pin to the start',
  },
  es: {
    'columnMenu.asc': 'Orden ascendente',
    'columnMenu.columns': 'Columnas',
    'columnMenu.desc': 'Orden descendente',
    'columnMenu.end': 'Fijar al final',
    'columnMenu.fit': 'Ajustar al contenido',
    'columnMenu.hide': 'Ocultar columna',
    'columnMenu.open': 'Opciones de {label}',
    'columnMenu.reset': 'Restablecer columnas',
    'columnMenu.start': 'Fijar al principio',
  },
};

const TOGGLE_LABELS = {
  asc: 'columnMenu.asc',
  desc: 'columnMenu.desc',
  start: 'columnMenu.start',
  end: 'columnMenu.end',
} as const;

/** The menu in a column's header: sort, pin, fit, hide and show. The app's `more` entries come last. */
export function useColumnMenu(column: ColumnControl, more: readonly MenuEntry[] = []): MenuResult {
  const { id, label, sort, pinned, columns, setSort, pin, fit, setHidden, reset } = column;
  const translate = useMessages(messages);
  const isLast = columns.filter(({ hidden }) => !hidden).length === 1;
  const separator = { type: 'separator' } as const;

  function toggleEntries<Value extends keyof typeof TOGGLE_LABELS>(
    values: readonly Value[],
    current: Value | null | undefined,
    set: (value: Value | null) => void,
  ): MenuEntry[] {
    const entries = values.map((value): MenuEntry => ({
      type: 'checkbox',
      label: translate(TOGGLE_LABELS[value]),
      checked: value === current,
      onCheckedChange: (checked) => set(checked ? value : null),
    }));
    return [...entries, separator];
  }

  const items: MenuEntry[] = [
    ...(setSort ? toggleEntries(['asc', 'desc'], sort, setSort) : []),
    ...toggleEntries(['start', 'end'], pinned, pin),
    { label: translate('columnMenu.fit'), hidden: !fit, onAction: fit },
    { label: translate('columnMenu.hide'), disabled: isLast, onAction: () => setHidden(id, true) },
    {
      label: translate('columnMenu.columns'),
      items: columns.map((each) => ({
        type: 'checkbox',
        id: each.id,
        label: each.label,
        keepOpen: true,
        checked: !each.hidden,
        disabled: isLast && !each.hidden,
        onCheckedChange: (checked: boolean) => setHidden(each.id, !checked),
      })),
    },
    { label: translate('columnMenu.reset'), onAction: reset },
    ...(more.length > 0 ? [separator, ...more] : []),
  ];
  const { menu, triggerProps } = useMenu({ items, placement: 'bottom-end' });
  const closeAll: OpenMenu['closeAll'] = (reason) => {
    menu!.closeAll(reason);
    moveFocus(menu!.anchor?.closest<HTMLElement>('[role=columnheader]'), { preventScroll: true });
  };
  // The trigger gets no key handler: the table handles the arrow keys, and Alt+Down on the header opens the menu.
  return {
    menu: menu && { ...menu, closeAll },
    triggerProps: { ...triggerProps, onKeyDown: undefined, 'aria-label': translate('columnMenu.open', { label }) },
  };
}
