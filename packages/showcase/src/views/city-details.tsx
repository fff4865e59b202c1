import { Field, Form } from 'rolltop';
import { useLeaveWarning, useObserved } from 'rolltop/hooks';
import type { Gazetteer } from '../models/gazetteer.js';
import { usePlaceNames } from '../texts/use-place-names.js';
import { useTexts } from '../texts/use-texts.js';
import { DotMap } from './dot-map.js';

export function CityDetails({ model: { browser, review } }: { model: Gazetteer }) {
  const texts = useTexts();
  const names = usePlaceNames();
  const city = useObserved(() => review.city.value);
  const form = useObserved(() => review.form.value);
  const place = useObserved(() => (city ? browser.places.get(city.country)! : browser.place.value));
  useLeaveWarning(useObserved(() => review.unsaved.value));
  return (
    <section className="gazetteer-details" aria-label={texts.details}>
      <DotMap cities={place.cities} mark={city ?? undefined} label={texts.map(names.place(place))} />
      {city && form ? (
        <Form
          key={city.id}
          model={form}
          title={city.name}
          description={[city.region, names.country(city.country)].filter(Boolean).join(', ')}
          onSave={(values) => review.save(city.id, values)}
        >
          <Field name="name" autoComplete="off" />
          <div className="gazetteer-position">
            <Field name="latitude" />
            <Field name="longitude" />
          </div>
          <Field name="status" />
          <Field name="note" control="textarea" rows={2} />
        </Form>
      ) : (
        <p className="gazetteer-hint">{texts.noSelection}</p>
      )}
    </section>
  );
}
