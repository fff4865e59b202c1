import { CaseSensitive, Clipboard, Palette, Pilcrow, Type } from 'lucide-react';
import { Gallery, RibbonButton, RibbonColumn, RibbonGroup, RibbonMenuButton } from 'rolltop';
import { RibbonRow, RibbonSplitButton, Select } from 'rolltop';
import { LOOKS, type Look } from './looks.js';
import { edit, type useEditorCommands } from './use-editor-commands.js';

const HIGHLIGHTS = { Yellow: '#facc1566', Green: '#4ade8066', Pink: '#f472b666', None: 'transparent' };
const SIZES = ['10', '13', '16', '18', '24', '32'];

interface HomeGroupsProps {
  commands: ReturnType<typeof useEditorCommands>;
  look: Look;
  onLookChange: (look: Look) => void;
  onPreview: (look: Look | null) => void;
  onLaunch: () => void;
  focusDocument: () => void;
}

export function HomeGroups({ commands, look, onLookChange, onPreview, onLaunch, focusDocument }: HomeGroupsProps) {
  function format(name: string, value: string) {
    focusDocument();
    edit(name, value);
  }
  return (
    <>
      <RibbonGroup label="Clipboard" icon={<Clipboard />}>
        <RibbonSplitButton command={commands.paste} items={[commands.paste, commands.pasteLine]} />
        <RibbonColumn>
          <RibbonButton command={commands.cut} />
          <RibbonButton command={commands.copy} />
          <RibbonButton command={commands.selectAll} />
        </RibbonColumn>
      </RibbonGroup>
      <RibbonGroup label="Font" icon={<Type />} priority={2}>
        <RibbonColumn>
          <RibbonRow>
            <Select
              aria-label="Font"
              items={['Arial', 'Courier New', 'Georgia', 'Verdana']}
              defaultValue="Arial"
              onValueChange={(font) => format('fontName', font!)}
              style={{ width: 116 }}
            />
            <Select
              aria-label="Size"
              items={SIZES}
              defaultValue="16"
              onValueChange={(size) => format('fontSize', String(SIZES.indexOf(size!) + 1))}
              style={{ width: 60 }}
            />
            <RibbonButton command={commands.clear} />
          </RibbonRow>
          <RibbonRow>
            <RibbonButton command={commands.bold} />
            <RibbonButton command={commands.italic} />
            <RibbonButton command={commands.underline} />
            <RibbonButton command={commands.strike} />
            <RibbonMenuButton label="Change case" icon={<CaseSensitive />} items={[commands.upper, commands.lower]} />
            <RibbonSplitButton
              command={commands.highlight}
              items={Object.entries(HIGHLIGHTS).map(([label, colour]) => ({
                label,
                onAction: () => edit('hiliteColor', colour),
              }))}
            />
          </RibbonRow>
        </RibbonColumn>
      </RibbonGroup>
      <RibbonGroup label="Paragraph" icon={<Pilcrow />} priority={1} onLaunch={onLaunch}>
        <RibbonColumn>
          <RibbonRow>
            <RibbonButton command={commands.bullets} />
            <RibbonButton command={commands.numbers} />
            <RibbonButton command={commands.outdent} />
            <RibbonButton command={commands.indent} />
          </RibbonRow>
          <RibbonRow>
            <RibbonButton command={commands.left} />
            <RibbonButton command={commands.centre} />
            <RibbonButton command={commands.right} />
            <RibbonButton command={commands.justify} />
          </RibbonRow>
        </RibbonColumn>
      </RibbonGroup>
      <RibbonGroup label="Styles" icon={<Palette />}>
        <Gallery
          aria-label="Styles"
          keyTip="L"
          items={LOOKS}
          getKey={({ name }) => name}
          getLabel={({ name }) => name}
          getCategory={({ category }) => category}
          renderItem={({ item }) => <span style={{ ...item.heading, fontSize: 22 }}>Aa</span>}
          value={look.name}
          onValueChange={(_, { item }) => onLookChange(item)}
          onPreview={onPreview}
        />
      </RibbonGroup>
    </>
  );
}
