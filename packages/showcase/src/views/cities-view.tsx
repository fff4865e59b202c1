import { ChevronDown, MapPin } from 'lucide-react';
import { useId, useState } from 'react';
import { Button, RangeSlider, TextField } from 'rolltop';
import { useObserved } from 'rolltop/hooks';
import type { CityBrowser } from '../models/city-browser.js';
import type { Gazetteer } from '../models/gazetteer.js';
import { usePlaceNames } from '../texts/use-place-names.js';
import { useTexts } from '../texts/use-texts.js';
import './cities-view.css';
import { CityDetails } from './city-details.js';
import { CityTable } from './city-table.js';
import { PlaceTree } from './place-tree.js';

function Filters({ browser }: { browser: CityBrowser }) {
  const texts = useTexts();
  const search = useObserved(() => browser.search.value);
  const latitudes = useObserved(() => browser.latitudes.value);
  return (
    <>
      <RangeSlider
        className="gazetteer-latitudes"
        label={texts.city.latitude}
        labelPlacement="beside"
        min={-90}
        max={90}
        format={{ style: 'unit', unit: 'degree', unitDisplay: 'narrow' }}
        showValue
        value={latitudes}
        onValueChange={browser.setLatitudes}
      />
      <TextField
        className="gazetteer-search"
        type="search"
        aria-label={texts.search}
        placeholder={texts.search}
        value={search}
        onValueChange={browser.setSearch}
      />
    </>
  );
}

export function CitiesView({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  const names = usePlaceNames();
  const place = names.place(useObserved(() => model.browser.place.value));
  // Only a narrow screen folds the tree away.
  const [treeOpen, setTreeOpen] = useState(false);
  const treeId = useId();
  return (
    <div className="gazetteer-cities">
      <Button
        className="gazetteer-place-button"
        icon={<MapPin />}
        endIcon={<ChevronDown />}
        aria-expanded={treeOpen}
        aria-controls={treeId}
        onClick={() => setTreeOpen(!treeOpen)}
      >
        {place}
      </Button>
      <nav id={treeId} className="gazetteer-places" aria-label={texts.places} data-open={treeOpen || undefined}>
        <PlaceTree browser={model.browser} />
      </nav>
      <div className="gazetteer-list">
        <div className="gazetteer-bar">
          <h2>{place}</h2>
          <Filters browser={model.browser} />
        </div>
        <CityTable model={model} />
      </div>
      <CityDetails model={model} />
    </div>
  );
}
