import { batch, computed, createSelectionModel, signal } from 'rolltop/core';
import type { CityEdits } from './city-edits.js';
import { type CityForm, type CityValues, createCityForm, EDITABLE, valuesOf } from './city.js';

/** The selected city and its form. An unsaved form waits for its city to be selected again. */
export function createCityReview(edits: CityEdits) {
  const selected = createSelectionModel<number>();
  const forms = signal<ReadonlyMap<number, CityForm>>(new Map());
  const city = computed(() => {
    const [id] = selected.selection;
    return id === undefined ? null : edits.get(id);
  });

  function select(keys: Iterable<number>): void {
    const [id] = keys;
    const kept = new Map([...forms.value].filter(([key, form]) => key === id || form.dirty));
    if (id !== undefined && !kept.has(id)) kept.set(id, createCityForm(edits.get(id)));
    batch(() => {
      selected.set(id === undefined ? [] : [id]);
      forms.value = kept;
    });
  }

  /** A change from outside the form, which keeps what was typed in its other fields. */
  function change(id: number, changes: Partial<CityValues>): void {
    batch(() => {
      edits.change(id, changes);
      const open = forms.value.get(id);
      if (!open) return;
      const typed = EDITABLE.filter((name) => open.fields[name].dirty && !(name in changes)).map(
        (name) => [open.fields[name], open.fields[name].text] as const,
      );
      open.load(valuesOf(edits.get(id)));
      for (const [field, text] of typed) field.setText(text);
    });
  }

  return {
    selection: computed(() => selected.selection),
    city,
    form: computed(() => (city.value ? forms.value.get(city.value.id)! : null)),
    unsaved: computed(() => [...forms.value.values()].some((form) => form.dirty)),
    select,
    change,
    revert: (id: number) => change(id, valuesOf(edits.original(id))),
    // The form's rules have refused every empty value by now.
    save: (id: number, values: CityForm['values']) => edits.change(id, values as CityValues),
  };
}
