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

/** Something that a user can do, as plain data. It is a menu entry as it stands; with `type: 'checkbox'` it toggles. */
export type Command = (Omit<MenuActionEntry, 'label' | 'href' | 'target' | 'rel'> | Omit<MenuCheckboxEntry, 'label'>) &
  CommandDescription;

export function runCommand(command: Command, reason: MenuActionReason): void {
  if (command.type === 'checkbox') command.onCheckedChange?.(!command.checked, { reason });
  else command.onAction?.({ reason });
}
