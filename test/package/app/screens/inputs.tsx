import { useState } from 'react';
import { ComboBox, DatePicker, Form, RangeSlider } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';

export function Choice() {
  const [port, setPort] = useState<string | null>(null);
  return (
    <>
      <ComboBox label="Port" items={['Bergen', 'Genoa', 'Porto']} value={port} onValueChange={setPort} />
      <output>{port}</output>
    </>
  );
}

export const createPilot = () =>
  createViewModel({
    name: field.text({ rules: 'required' }),
    email: field.text({ rules: 'required|email' }),
    age: field.integer({ initial: 30 }),
  });

export function Pilot() {
  const [saved, setSaved] = useState('');
  const pilot = useViewModel(createPilot);
  return (
    <>
      <Form model={pilot} onSave={({ name, email, age }) => setSaved(`${name}, ${email}, ${age}`)} />
      <output>{saved}</output>
    </>
  );
}

export function Range() {
  const [text, setText] = useState('');
  return (
    <>
      <RangeSlider label="Depth" step={10} defaultValue={[20, 60]} onValueChange={(to) => setText(to.join(' to '))} />
      <output>{text}</output>
    </>
  );
}

export function Day() {
  const [day, setDay] = useState<string | null>('2024-04-24');
  return (
    <>
      <DatePicker label="Departs" value={day} onValueChange={setDay} />
      <output>{day}</output>
    </>
  );
}
