import { BadgeCheck, FileText, FilterX, History, Languages, Monitor, Moon, Palette, Pointer } from 'lucide-react';
import { Redo2, Rows3, Rows4, Search, Sun, Undo2 } from 'lucide-react';
import { Ribbon, RibbonButton, RibbonGroup, RibbonTab } from 'rolltop';
import { useObserved, useSettings } from 'rolltop/hooks';
import type { ReactNode } from 'react';
import type { Gazetteer } from '../models/gazetteer.js';
import { CHOICES, type Preferences } from '../models/preferences.js';
import { useTexts } from '../texts/use-texts.js';
import { cityCommands } from './city-commands.js';
import { StyleGallery } from './style-gallery.js';
import { useFileCommands } from './use-file-commands.js';

const SMALL_SCREEN = '(width < 600px), (height < 500px)';
const THEME_ICONS = { light: <Sun />, dark: <Moon />, system: <Monitor /> };
const DENSITY_ICONS = { compact: <Rows4 />, regular: <Rows3 />, touch: <Pointer /> };
const LANGUAGES = { 'en-US': 'English', 'es-ES': 'Español' };

function CityGroups({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  const city = useObserved(() => model.review.city.value);
  const narrowed = useObserved(() => model.browser.narrowed.value);
  const { verify, flag, revert, showRegion } = cityCommands(model, city, texts);
  const clear = { label: texts.clearFilters, icon: <FilterX />, onAction: model.browser.clearFilters };
  return (
    <>
      <RibbonGroup label={texts.review} icon={<BadgeCheck />} priority={1}>
        <RibbonButton command={verify} />
        <RibbonButton command={flag} />
        <RibbonButton command={revert} />
      </RibbonGroup>
      <RibbonGroup label={texts.find} icon={<Search />}>
        <RibbonButton command={showRegion} />
        <RibbonButton command={{ ...clear, disabled: !narrowed }} />
      </RibbonGroup>
      <RibbonGroup label={texts.tableStyles} icon={<Palette />}>
        <StyleGallery model={model} />
      </RibbonGroup>
    </>
  );
}

function HistoryGroup({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  const sheet = useObserved(() => model.workbook.book.value.sheet);
  const [canUndo, canRedo] = useObserved(() => [sheet.canUndo, sheet.canRedo]);
  return (
    <RibbonGroup label={texts.history} icon={<History />}>
      <RibbonButton
        command={{ label: texts.undo, icon: <Undo2 />, disabled: !canUndo, onAction: () => sheet.undo() }}
      />
      <RibbonButton
        command={{ label: texts.redo, icon: <Redo2 />, disabled: !canRedo, onAction: () => sheet.redo() }}
      />
    </RibbonGroup>
  );
}

function ViewGroups({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  const { theme = 'light', density, locale } = useSettings();
  const option = (label: string, icon: ReactNode, checked: boolean, choice: Preferences) => (
    <RibbonButton
      key={Object.values(choice).join()}
      command={{ type: 'checkbox', label, icon, checked, onCheckedChange: () => model.preferences.choose(choice) }}
    />
  );
  return (
    <>
      <RibbonGroup label={texts.theme} icon={<Sun />}>
        {CHOICES.theme.map((id) => option(texts.themes[id], THEME_ICONS[id], id === theme, { theme: id }))}
      </RibbonGroup>
      <RibbonGroup label={texts.density} icon={<Rows3 />}>
        {CHOICES.density.map((id) => option(texts.densities[id], DENSITY_ICONS[id], id === density, { density: id }))}
      </RibbonGroup>
      <RibbonGroup label={texts.language} icon={<Languages />}>
        {CHOICES.locale.map((id) =>
          option(LANGUAGES[id], <b className="gazetteer-language" data-code={id.slice(0, 2)} />, id === locale, {
            locale: id,
          }),
        )}
      </RibbonGroup>
    </>
  );
}

export function AppRibbon({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  const view = useObserved(() => model.view.value);
  const { commands, dialogs } = useFileCommands(model);
  return (
    <>
      <Ribbon className="gazetteer-ribbon" defaultCollapsed={matchMedia(SMALL_SCREEN).matches}>
        <RibbonTab id="home" label={texts.home} keyTip="H">
          {view === 'cities' ? <CityGroups model={model} /> : <HistoryGroup model={model} />}
          <RibbonGroup label={texts.file} icon={<FileText />}>
            <RibbonButton command={commands.toSheet} />
            <RibbonButton command={commands.open} />
            <RibbonButton command={commands.save} />
          </RibbonGroup>
        </RibbonTab>
        <RibbonTab id="view" label={texts.view} keyTip="W">
          <ViewGroups model={model} />
        </RibbonTab>
      </Ribbon>
      {dialogs}
    </>
  );
}
