import { Globe } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { Tree, type TreeApi } from 'rolltop';
import { useObserved, useSettings } from 'rolltop/hooks';
import type { CityBrowser } from '../models/city-browser.js';
import { type Place, WORLD } from '../models/places.js';
import { usePlaceNames } from '../texts/use-place-names.js';
import { useTexts } from '../texts/use-texts.js';

export function PlaceTree({ browser }: { browser: CityBrowser }) {
  const texts = useTexts();
  const names = usePlaceNames();
  const { locale } = useSettings();
  const api = useRef<TreeApi<Place, string>>(null);
  const { key } = useObserved(() => browser.place.value);
  const roots = useMemo(() => {
    const { compare } = new Intl.Collator(locale);
    const countries = [...browser.places.values()].filter(({ country, region }) => country && !region);
    return [browser.places.get(WORLD)!, ...countries.sort((a, b) => compare(names.place(a), names.place(b)))];
  }, [browser, names, locale]);
  useEffect(() => void api.current?.reveal(key), [key]);
  return (
    <Tree
      aria-label={texts.places}
      apiRef={api}
      items={roots}
      getKey={(place) => place.key}
      getLabel={names.place}
      getChildren={(place) => (place.regions.length > 0 ? place.regions : undefined)}
      renderItem={({ item }) => (
        <span className="gazetteer-place">
          {item.key === WORLD && <Globe size={14} aria-hidden />}
          <span>{names.place(item)}</span> <small>{item.cities.length.toLocaleString(locale)}</small>
        </span>
      )}
      defaultExpanded={[key]}
      selection={[key]}
      onSelectionChange={([next = WORLD]) => browser.showPlace(next)}
    />
  );
}
