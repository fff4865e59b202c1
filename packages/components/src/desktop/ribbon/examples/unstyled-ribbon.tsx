import { type ReactNode, useState } from 'react';
import { type Command, RibbonContext, useRibbon, useRibbonButton, useRibbonGroup, useRibbonPanel } from 'rolltop/hooks';

function CommandButton({ command }: { command: Command }) {
  const { buttonProps } = useRibbonButton(command);
  return (
    <button style={{ minHeight: 24 }} {...buttonProps}>
      {command.label}
    </button>
  );
}

function Group({ label, commands }: { label: string; commands: Command[] }) {
  const { groupProps, triggerProps, contentProps } = useRibbonGroup({ label });
  return (
    <div style={{ flex: 'none' }} {...groupProps}>
      <button {...triggerProps}>{label} ▾</button>
      <div {...contentProps}>
        {commands.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </div>
    </div>
  );
}

function Bar({ label, active, children }: { label: string; active: boolean; children: ReactNode }) {
  const { barProps } = useRibbonPanel(active);
  return (
    <div aria-label={label} style={{ display: 'flex', gap: 16, paddingBlock: 8 }} {...barProps}>
      {children}
    </div>
  );
}

const TABS: { id: string; groups: Record<string, string[]> }[] = [
  { id: 'Mail', groups: { Respond: ['Reply', 'Reply to all', 'Forward'], Tidy: ['Archive', 'Delete'] } },
  { id: 'Calendar', groups: { New: ['Meeting', 'Reminder'] } },
];

export function UnstyledRibbon() {
  const { scope, ribbonProps, tabListProps, bodyProps, keyTips, ...ribbon } = useRibbon({ tabs: TABS });
  const [done, setDone] = useState('Nothing yet');
  const toCommand = (label: string): Command => ({ label, onAction: () => setDone(label) });
  return (
    <RibbonContext.Provider value={scope}>
      <div {...ribbonProps} aria-label="Mailbox commands">
        <div {...tabListProps}>
          {TABS.map(({ id }) => (
            <button key={id} style={{ minHeight: 24 }} {...ribbon.getTabProps(id)}>
              {id === ribbon.value ? <b>{id}</b> : id}
            </button>
          ))}
        </div>
        <div {...bodyProps}>
          {TABS.map(({ id, groups }) => (
            <div key={id} {...ribbon.getPanelProps(id)}>
              <Bar label={id} active={id === ribbon.value}>
                {Object.entries(groups).map(([label, names]) => (
                  <Group key={label} label={label} commands={names.map(toCommand)} />
                ))}
              </Bar>
            </div>
          ))}
        </div>
        {keyTips && (
          <div key={keyTips.key} {...keyTips.layerProps}>
            {keyTips.tips.map(({ keys, props }) => (
              <mark key={keys} {...props}>
                {keys}
              </mark>
            ))}
          </div>
        )}
      </div>
      <output>{done}</output>
    </RibbonContext.Provider>
  );
}
