import { Archive, FolderInput, Forward, Mail, MailPlus, Reply, ReplyAll, Star, Tag, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { MenuItem, Ribbon, RibbonButton, RibbonColumn, RibbonGroup, RibbonMenuButton } from 'rolltop';
import { RibbonSplitButton, RibbonTab } from 'rolltop';
import { useCommands } from 'rolltop/hooks';

export function MailRibbon() {
  const [done, setDone] = useState('Drag the corner to narrow the ribbon.');
  const [starred, setStarred] = useState(false);
  const report = (text: string) => () => setDone(text);
  const commands = useCommands({
    write: { label: 'New message', icon: <MailPlus />, shortcut: 'Mod+Shift+M', onAction: report('New message') },
    reply: { label: 'Reply', icon: <Reply />, description: 'Answer the sender.', onAction: report('Replied') },
    replyAll: { label: 'Reply to all', icon: <ReplyAll />, onAction: report('Replied to all') },
    forward: { label: 'Forward', icon: <Forward />, onAction: report('Forwarded') },
    archive: { label: 'Archive', icon: <Archive />, onAction: report('Archived') },
    remove: { label: 'Delete', icon: <Trash2 />, disabled: starred, onAction: report('Deleted') },
    star: { type: 'checkbox', label: 'Star', icon: <Star />, checked: starred, onCheckedChange: setStarred },
  });
  return (
    <div style={{ resize: 'horizontal', overflow: 'hidden', width: 640, maxWidth: '100%' }}>
      <Ribbon aria-label="Mail commands">
        <RibbonTab id="mail" label="Mail">
          <RibbonGroup label="Write" icon={<Mail />} priority={1}>
            <RibbonButton command={commands.write} />
            <RibbonSplitButton command={commands.reply} items={[commands.reply, commands.replyAll]} />
            <RibbonButton command={commands.forward} />
          </RibbonGroup>
          <RibbonGroup label="Organise" icon={<Tag />}>
            <RibbonButton command={commands.archive} />
            <RibbonButton command={commands.star} />
            <RibbonColumn>
              <RibbonButton command={commands.remove} />
              <RibbonMenuButton label="Move to" icon={<FolderInput />}>
                <MenuItem onAction={report('Moved to Invoices')}>Invoices</MenuItem>
                <MenuItem onAction={report('Moved to Travel')}>Travel</MenuItem>
              </RibbonMenuButton>
            </RibbonColumn>
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      <p role="status">{done}</p>
    </div>
  );
}
