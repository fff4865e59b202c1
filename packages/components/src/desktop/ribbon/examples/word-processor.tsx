import { BetweenHorizontalEnd, BetweenHorizontalStart, Blocks, Eye, Omega, Rows3, Trash2, Type } from 'lucide-react';
import { useRef, useState } from 'react';
import { Checkbox, Dialog, NumberField, Ribbon, RibbonButton, RibbonColumn, RibbonGroup } from 'rolltop';
import { RibbonMenuButton, RibbonTab } from 'rolltop';
import type { RibbonApi } from 'rolltop/hooks';
import { HomeGroups } from './home-groups.js';
import { LOOKS, type Look } from './looks.js';
import { addRow, deleteRow, rowAtCaret } from './table-rows.js';
import { edit, useEditorCommands } from './use-editor-commands.js';
import './word-processor.css';

const SYMBOLS = { '€': 'Euro', '°': 'Degree', '±': 'Plus or minus', '→': 'Arrow' };

export function WordProcessor() {
  const page = useRef<HTMLDivElement>(null);
  const ribbon = useRef<RibbonApi>(null);
  const [status, setStatus] = useState('Click in the table to see its tab. Press Alt for key tips.');
  const commands = useEditorCommands(setStatus);
  const [look, setLook] = useState(LOOKS[1]!);
  const [preview, setPreview] = useState<Look | null>(null);
  const [inTable, setInTable] = useState(false);
  const [spelling, setSpelling] = useState(false);
  const [wide, setWide] = useState(false);
  const [spacing, setSpacing] = useState<number | null>(1.5);
  const [settingsOpen, setSettingsOpen] = useState(false);

  return (
    <>
      <Ribbon
        documentRef={page}
        apiRef={ribbon}
        quickAccess={
          <>
            <RibbonButton command={commands.save} />
            <RibbonButton command={commands.undo} />
            <RibbonButton command={commands.redo} />
          </>
        }
      >
        <RibbonTab id="home" label="Home">
          <HomeGroups
            page={page}
            commands={commands}
            look={look}
            onLookChange={setLook}
            onPreview={setPreview}
            onLaunch={() => setSettingsOpen(true)}
            focusDocument={() => ribbon.current?.focusDocument()}
          />
        </RibbonTab>
        <RibbonTab id="insert" label="Insert" keyTip="N">
          <RibbonGroup label="Blocks" icon={<Blocks />}>
            <RibbonButton command={commands.table} />
            <RibbonButton command={commands.rule} />
          </RibbonGroup>
          <RibbonGroup label="Text" icon={<Type />}>
            <RibbonButton command={commands.date} />
            <RibbonMenuButton
              label="Symbol"
              icon={<Omega />}
              description="Add a sign that is not on the keyboard."
              items={Object.entries(SYMBOLS).map(([sign, label]) => ({
                label,
                icon: sign,
                onAction: () => edit('insertText', sign),
              }))}
            />
          </RibbonGroup>
        </RibbonTab>
        <RibbonTab id="view" label="View">
          <RibbonGroup label="Show" icon={<Eye />}>
            <RibbonColumn>
              <Checkbox label="Spelling" checked={spelling} onCheckedChange={setSpelling} />
              <Checkbox label="Full width" checked={wide} onCheckedChange={setWide} />
            </RibbonColumn>
          </RibbonGroup>
        </RibbonTab>
        <RibbonTab id="table" label="Layout" context="Table" hidden={!inTable}>
          <RibbonGroup label="Rows" icon={<Rows3 />}>
            <RibbonButton
              command={{ label: 'Insert above', icon: <BetweenHorizontalStart />, onAction: () => addRow(0) }}
            />
            <RibbonButton
              command={{ label: 'Insert below', icon: <BetweenHorizontalEnd />, onAction: () => addRow(1) }}
            />
            <RibbonButton command={{ label: 'Delete row', icon: <Trash2 />, onAction: deleteRow }} />
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>
      <div
        ref={page}
        className="writer-page"
        role="textbox"
        aria-label="Document"
        aria-multiline
        dir="ltr"
        contentEditable
        suppressContentEditableWarning
        spellCheck={spelling}
        style={{ lineHeight: spacing ?? 1.5, maxWidth: wide ? 'none' : 640 }}
        onSelect={() => setInTable(Boolean(rowAtCaret()))}
      >
        <h2 style={(preview ?? look).heading}>Harbour traffic, third quarter</h2>
        <p>Container volume rose for the fifth quarter running, and the new berth cut the mean wait to four hours.</p>
        <table>
          <tbody>
            <tr>
              <td>Rotterdam</td>
              <td>412 calls</td>
            </tr>
            <tr>
              <td>Valencia</td>
              <td>268 calls</td>
            </tr>
          </tbody>
        </table>
      </div>
      <p className="writer-status" role="status">
        {status}
      </p>
      <Dialog title="Paragraph" open={settingsOpen} onOpenChange={setSettingsOpen}>
        <NumberField label="Line spacing" min={1} max={3} step={0.25} value={spacing} onValueChange={setSpacing} />
      </Dialog>
    </>
  );
}
