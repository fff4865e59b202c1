import { useState } from 'react';
import { Field, Form, FormSection, RolltopProvider, ToggleButton, ToggleGroup } from 'rolltop';
import { type Converter, createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';
import { countryMessages } from './country-messages.js';

const keyed = (...values: string[]) => values.map((value) => ({ value, label: `country.${value}` }));

const diallingCode: Converter<number> = {
  format: (code) => `+${code}`,
  parse: (text) =>
    /^\+\d{1,3}$/.test(text)
      ? { valid: true, value: Number(text) }
      : { valid: false, message: 'country.diallingFormat' },
};

const createCountry = () =>
  createViewModel({
    name: field.text({ label: 'country.name', initial: 'Switzerland', rules: 'required' }),
    code: field.text({ label: 'country.code', initial: 'CH', rules: 'required|length:2' }),
    continent: field.choice({
      label: 'country.continent',
      initial: 'europe',
      choices: keyed('africa', 'americas', 'asia', 'europe', 'oceania'),
    }),
    currency: field.choice({ label: 'country.currency', initial: 'CHF', choices: Intl.supportedValuesOf('currency') }),
    founded: field.date({ label: 'country.founded', initial: '1648-10-24' }),
    dialling: field.custom({ label: 'country.dialling', initial: 41, converter: diallingCode }),
    landlocked: field.boolean({ label: 'country.landlocked', initial: true }),
    population: field.integer({ label: 'country.population', initial: 8_900_000, rules: 'min:1' }),
    area: field.decimal({ label: 'country.area', initial: 41_290.8 }),
    urban: field.decimal({ label: 'country.urban', initial: 0.74, format: { style: 'percent' } }),
    traffic: field.choice({ label: 'country.traffic', initial: 'right', choices: keyed('left', 'right') }),
    languages: field.choices({
      label: 'country.languages',
      initial: ['french', 'german'],
      choices: keyed('french', 'german', 'italian', 'romansh'),
    }),
    neighbours: field.choices({
      label: 'country.neighbours',
      initial: ['AT', 'DE'],
      choices: ['AT', 'DE', 'FR', 'IT', 'LI'],
    }),
    published: field.boolean({ label: 'country.published' }),
    notes: field.text({ label: 'country.notes' }),
    pin: field.password({ label: 'country.pin', rules: 'required|digits:4' }),
  });

function CountryForm() {
  return (
    <Form model={useViewModel(createCountry)} title="country.title" labelPlacement="beside" warnOnLeave>
      <Field name="name" span={6} />
      <Field name="code" span={6} tooltip="country.codeHelp" />
      <Field name="continent" span={6} />
      <Field name="currency" span={6} control="combobox" />
      <Field name="founded" span={6} />
      <Field name="dialling" span={6} />
      <Field name="landlocked" span={6} />
      <FormSection title="country.people" collapsible>
        <Field name="population" span={6} step={1000} />
        <Field name="area" span={6} labelDescription="country.areaUnit" />
        <Field name="urban" span={6} control="slider" min={0} max={1} step={0.01} />
        <Field name="traffic" span={6} control="radios" />
        <Field name="languages" span={6} />
        <Field name="neighbours" span={6} control="list" rows={3} />
      </FormSection>
      <FormSection title="country.editing" collapsible defaultOpen={false}>
        <Field name="published" span={6} control="switch" />
        <Field name="pin" span={6} autoComplete="off" />
        <Field name="notes" control="textarea" />
      </FormSection>
    </Form>
  );
}

export function CountryEditor() {
  const [locale, setLocale] = useState<keyof typeof countryMessages>('en-GB');
  return (
    <RolltopProvider
      locale={locale}
      messages={countryMessages[locale]}
      style={{ display: 'grid', gap: 16, justifyItems: 'start' }}
    >
      <ToggleGroup aria-label="Language" value={locale} onValueChange={setLocale}>
        <ToggleButton value="en-GB" lang="en">
          English
        </ToggleButton>
        <ToggleButton value="es-ES" lang="es">
          Español
        </ToggleButton>
      </ToggleGroup>
      <CountryForm />
    </RolltopProvider>
  );
}
