import { useState } from 'react';
import { Button, Dialog, Menu, Ribbon, RibbonButton, RibbonGroup, RibbonTab } from 'rolltop';
import { useCommands } from 'rolltop/hooks';

export function Popups() {
  const [quay, setQuay] = useState('');
  const items = ['North quay', 'South quay'].map((label) => ({ label, onAction: () => setQuay(label) }));
  return (
    <>
      <Dialog title="Berth" trigger={<Button>Berth</Button>}>
        <Menu trigger={<Button>Move</Button>} items={[items[0]!, { type: 'separator' }, items[1]!]} />
      </Dialog>
      <output>{quay}</output>
    </>
  );
}

export function Commands() {
  const [held, setHeld] = useState(false);
  const [done, setDone] = useState('');
  const commands = useCommands({
    send: { label: 'Send', shortcut: 'Mod+Shift+M', onAction: () => setDone(held ? 'Sent on hold' : 'Sent') },
    hold: { type: 'checkbox', label: 'Hold', checked: held, onCheckedChange: setHeld },
  });
  return (
    <>
      <Ribbon aria-label="Commands">
        <RibbonTab id="home" label="Home">
          <RibbonGroup label="Cargo">
            <RibbonButton command={commands.send} />
            <RibbonButton command={commands.hold} />
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      <output>{done}</output>
    </>
  );
}
