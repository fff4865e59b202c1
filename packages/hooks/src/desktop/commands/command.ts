import type { MenuActionEntry, MenuActionReason, MenuCheckboxEntry } from '../../popups/menu/entries.js';

/** The texts that describe a command to the user. */
interface CommandDescription {
  /** The command's name. */
  label: string;
  /** What the command does, for a tooltip. @defaultValue none */
  description?: string;
  /** One or two letters or digits that run the command in a ribbon, after Alt. @defaultValue taken from the label */
  keyTip?: string;
}

/** A user action as plain data. It can be used directly as a menu entry. With `type: 'checkbox'` it is a toggle. */
export type Command = (Omit<MenuActionEntry, 'label' | 'href' | 'target' | 'rel'> | Omit<MenuCheckboxEntry, 'label'>) &
  CommandDescription;

export function runCommand(command: Command, reason: MenuActionReason): void {
  if (command.type === 'checkbox') command.onCheckedChange?.(!command.checked, { reason });
  else command.onAction?.({ reason });
}
