import { Bell, Check, ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { Button, Menu, Toolbar } from 'rolltop';
import { type Command, useCommandButton, useCommands } from 'rolltop/hooks';

function CommandButton({ command }: { command: Command }) {
  const { buttonProps } = useCommandButton(command);
  return (
    <Button icon={command.icon} {...buttonProps}>
      {command.label}
    </Button>
  );
}

export function TicketCommands() {
  const [closed, setClosed] = useState(false);
  const [watching, setWatching] = useState(true);
  const { close, reopen, watch } = useCommands({
    close: {
      label: 'Close',
      icon: <Check />,
      shortcut: 'Mod+Enter',
      disabled: closed,
      onAction: () => setClosed(true),
    },
    reopen: { label: 'Reopen', disabled: !closed, onAction: () => setClosed(false) },
    watch: {
      type: 'checkbox',
      label: 'Watch',
      icon: <Bell />,
      shortcut: 'Alt+W',
      checked: watching,
      onCheckedChange: setWatching,
    },
  });
  return (
    <>
      <Toolbar aria-label="Ticket">
        <CommandButton command={close} />
        <CommandButton command={watch} />
        <Menu trigger={<Button endIcon={<ChevronDown />}>More</Button>} items={[close, reopen, watch]} />
      </Toolbar>
      <p role="status">
        The ticket is {closed ? 'closed' : 'open'}, and you are {watching ? '' : 'not '}watching it.
      </p>
    </>
  );
}
