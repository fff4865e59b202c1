import { createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';
import { Almanac } from './almanac/almanac.js';
import { Field, Form } from './almanac/form.js';
import './page.css';

const createPassage = () =>
  createViewModel({
    vessel: field.text({ rules: 'required', initial: 'Northern Light' }),
    agent: field.text({ label: "Agent's email", rules: 'required|email' }),
    crew: field.integer({ rules: 'required|between:1,40', initial: 12 }),
  });

export function Passage() {
  const passage = useViewModel(createPassage);
  return (
    <Almanac>
      <div className="almanac-masthead">
        <h2>Book a passage</h2>
      </div>
      <Form model={passage} onSave={(values) => console.info('Booking', values)}>
        <Field field={passage.fields.vessel} />
        <Field field={passage.fields.agent} />
        <Field field={passage.fields.crew} />
      </Form>
    </Almanac>
  );
}
