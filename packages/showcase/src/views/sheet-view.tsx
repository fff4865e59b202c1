import { CircleAlert } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Button, Popover, Spreadsheet, type SpreadsheetApi } from 'rolltop';
import { useObserved } from 'rolltop/hooks';
import type { Gazetteer } from '../models/gazetteer.js';
import { useTexts } from '../texts/use-texts.js';

export function SheetView({ model: { workbook } }: { model: Gazetteer }) {
  const texts = useTexts();
  const { name, sheet } = useObserved(() => workbook.book.value);
  const notes = useObserved(() => workbook.notes.value);
  const failure = useObserved(() => workbook.failure.value);
  const progress = useObserved(() => workbook.progress.value);
  const api = useRef<SpreadsheetApi>(null);
  const firstSheet = useRef(sheet);

  // The command that brings a new sheet hides the table, where focus was.
  useEffect(() => {
    if (sheet !== firstSheet.current) api.current?.focus();
  }, [sheet]);

  return (
    <div className="gazetteer-sheet">
      <div className="gazetteer-bar">
        <h2>{name || texts.untitled}</h2>
        {progress !== null && <progress aria-label={texts.reading} value={progress} />}
        {progress !== null && <Button onClick={workbook.cancel}>{texts.cancel}</Button>}
        {notes.length > 0 && (
          <Popover trigger={<Button variant="quiet">{texts.importNotes(notes.length)}</Button>}>
            <ul className="gazetteer-notes">
              {notes.map(({ message }, at) => (
                <li key={at}>{message}</li>
              ))}
            </ul>
          </Popover>
        )}
      </div>
      {failure && (
        <div className="gazetteer-notice" data-severity="error">
          <CircleAlert size={16} aria-hidden />
          <p role="alert">{failure}</p>
        </div>
      )}
      <Spreadsheet aria-label={name || texts.untitled} apiRef={api} sheet={sheet} statusBar />
    </div>
  );
}
