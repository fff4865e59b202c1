import { Gallery } from 'rolltop';
import { useObserved } from 'rolltop/hooks';
import type { Gazetteer } from '../models/gazetteer.js';
import { CHOICES } from '../models/preferences.js';
import { useTexts } from '../texts/use-texts.js';
import './table-styles.css';

export function StyleGallery({ model: { preferences } }: { model: Gazetteer }) {
  const texts = useTexts();
  const style = useObserved(() => preferences.chosen.value.tableStyle ?? 'lines');
  return (
    <Gallery
      className="gazetteer-styles"
      aria-label={texts.tableStyles}
      items={CHOICES.tableStyle}
      getLabel={(id) => texts.tableStyle[id]}
      getCategory={(id) => (['accent', 'tinted', 'ink'].includes(id) ? texts.bold : texts.neutral)}
      renderItem={({ item }) => (
        <span className="gazetteer-swatch" data-table-style={item}>
          {Array.from({ length: 12 }, (_, cell) => (
            <i key={cell} />
          ))}
        </span>
      )}
      value={style}
      onValueChange={(_, { item }) => preferences.choose({ tableStyle: item })}
      onPreview={preferences.setPreview}
    />
  );
}
