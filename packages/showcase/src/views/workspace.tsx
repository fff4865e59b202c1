import { LogOut, Sheet, Table2 } from 'lucide-react';
import { Button, Tabs } from 'rolltop';
import { useObserved } from 'rolltop/hooks';
import { GeoNamesCredit } from '#samples/geonames-credit.js';
import type { Gazetteer, View } from '../models/gazetteer.js';
import { useTexts } from '../texts/use-texts.js';
import { AppRibbon } from './app-ribbon.js';
import { CitiesView } from './cities-view.js';
import { Logo } from './logo.js';
import { SheetView } from './sheet-view.js';
import { StorageNotice } from './storage-notice.js';

function Counts({ model: { browser, edits } }: { model: Gazetteer }) {
  const texts = useTexts();
  const showing = useObserved(() => texts.showing(browser.matching.value, browser.place.value.cities.length));
  const edited = useObserved(() => edits.count.value);
  return (
    <span role="status">
      {showing} · {texts.edited(edited)}
    </span>
  );
}

export function Workspace({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  const view = useObserved(() => model.view.value);
  return (
    <div className="gazetteer-workspace">
      <header className="gazetteer-header">
        <Logo size={26} />
        <h1>{texts.product}</h1>
        <p>{texts.tagline}</p>
        <Button variant="quiet" icon={<LogOut />} onClick={model.session.signOut}>
          {texts.signOut}
        </Button>
      </header>
      <main>
        <AppRibbon model={model} />
        {model.records.map((record) => (
          <StorageNotice key={record.name} record={record} />
        ))}
        <Tabs<View>
          className="gazetteer-views"
          aria-label={texts.views}
          value={view}
          onValueChange={model.showView}
          keepMounted
          items={[
            { id: 'cities', label: texts.cities, icon: <Table2 />, content: <CitiesView model={model} /> },
            { id: 'sheet', label: texts.sheet, icon: <Sheet />, content: <SheetView model={model} /> },
          ]}
        />
      </main>
      <footer className="gazetteer-footer">
        <Counts model={model} />
        <GeoNamesCredit {...texts.credit} />
      </footer>
    </div>
  );
}
