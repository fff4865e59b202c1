import { FileDown, FolderOpen, SquareArrowOutUpRight } from 'lucide-react';
import { useRef } from 'react';
import { Alert, type AlertApi } from 'rolltop';
import { useCommands, useObserved, useSettings } from 'rolltop/hooks';
import type { Gazetteer } from '../models/gazetteer.js';
import { usePlaceNames } from '../texts/use-place-names.js';
import { useTexts } from '../texts/use-texts.js';
import { download } from './download.js';

/** The commands that fill and save the sheet, and the `dialogs` that they need drawn outside the ribbon. */
export function useFileCommands({ workbook, browser, view, showView }: Gazetteer) {
  const texts = useTexts();
  const names = usePlaceNames();
  const { locale } = useSettings();
  const chooser = useRef<HTMLInputElement>(null);
  const alert = useRef<AlertApi>(null);
  const onSheet = useObserved(() => view.value === 'sheet');

  async function replaceSheet(replace: () => unknown) {
    const question = { title: texts.replaceSheet, content: texts.replaceSheetHelp, confirmLabel: texts.replace };
    if (workbook.hasContent() && !(await alert.current?.show({ kind: 'confirm', danger: true, ...question }))) return;
    showView('sheet');
    await replace();
  }

  function copyPlace() {
    const { name, region, country, latitude, longitude, note } = texts.city;
    const cities = browser.rows.value.map((city) => ({ ...city, country: names.country(city.country) }));
    const { compare } = new Intl.Collator(locale);
    cities.sort((a, b) => compare(a.name, b.name));
    workbook.showCities(names.place(browser.place.value), cities, [name, region, country, latitude, longitude, note]);
  }

  const commands = useCommands({
    open: { label: texts.openCsv, icon: <FolderOpen />, keyTip: 'O', onAction: () => chooser.current?.click() },
    save: {
      label: texts.saveCsv,
      icon: <FileDown />,
      keyTip: 'S',
      shortcut: 'Mod+S',
      disabled: !onSheet,
      onAction: () => download(`${workbook.book.value.name || texts.untitled}.csv`, 'text/csv', workbook.toCsv()),
    },
    toSheet: {
      label: texts.toSheet,
      description: texts.toSheetHelp,
      icon: <SquareArrowOutUpRight />,
      keyTip: 'C',
      onAction: () => void replaceSheet(copyPlace),
    },
  });

  const dialogs = (
    <>
      <Alert apiRef={alert} />
      <input
        ref={chooser}
        type="file"
        accept=".csv,.tsv,.txt,text/csv"
        hidden
        value=""
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void replaceSheet(() => workbook.open(file, locale));
        }}
      />
    </>
  );
  return { commands, dialogs };
}
