import { TriangleAlert } from 'lucide-react';
import { Button } from 'rolltop';
import { useObserved } from 'rolltop/hooks';
import type { RecordStatus } from '../models/stored-record.js';
import { useTexts } from '../texts/use-texts.js';
import { download } from './download.js';

export function StorageNotice({ record }: { record: RecordStatus }) {
  const texts = useTexts();
  const problem = useObserved(() => record.problem.value);
  if (!problem) return null;
  return (
    <div className="gazetteer-notice">
      <TriangleAlert size={16} aria-hidden />
      <p role="alert">
        <strong>{texts.record[record.name]}:</strong> {texts.problem[problem]}
      </p>
      {problem !== 'unavailable' && (
        <>
          <Button onClick={() => download(`${record.name}.json`, 'application/json', record.text())}>
            {texts.download}
          </Button>
          <Button onClick={record.overwrite}>{texts.overwrite}</Button>
        </>
      )}
    </div>
  );
}
