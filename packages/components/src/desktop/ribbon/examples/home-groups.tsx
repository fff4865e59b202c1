import { CaseSensitive, Clipboard, Palette, Pilcrow, Type } from 'lucide-react';
import type { RefObject } from 'react';
import { Gallery, RibbonButton, RibbonColumn, RibbonGroup, RibbonMenuButton } from 'rolltop';
import { RibbonRow, RibbonSplitButton, Select } from 'rolltop';
import { LOOKS, type Look } from './looks.js';
import { edit, type useEditorCommands } from './use-editor-commands.js';
import { useFontAtCaret } from './use-font-at-caret.js';

const HIGHLIGHTS = { Yellow: '#facc1566', Green: '#4ade8066', Pink: '#f472b666', None: 'transparent' };
const SIZES = ['10', '13', '16', '18', '24', '32'];

interface HomeGroupsProps {
  page: RefObject<HTMLElement | null>;
  commands: ReturnType<typeof useEditorCommands>;
  look: Look;
  onLookChange: (look: Look) => void;
  onPreview: (look: Look | null) => void;
  onLaunch: () => void;
  focusDocument: () => void;
}

export function HomeGroups(props: HomeGroupsProps) {
  const { page, commands, look, onLookChange, onPreview, onLaunch, focusDocument } = props;
  const [font, setFont] = useFontAtCaret(page);
  function format(name: string, value: string, change: Partial<typeof font>) {
    focusDocument();
    edit(name, value);
    setFont({ ...font, ...change });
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
              value={font.family}
              onValueChange={(family) => format('fontName', family!, { family: family! })}
              style={{ width: 116 }}
            />
            <Select
              aria-label="Size"
              items={SIZES}
              value={font.size}
              onValueChange={(size) => format('fontSize', String(SIZES.indexOf(size!) + 1), { size: size! })}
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
