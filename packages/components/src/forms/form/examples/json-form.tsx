import { useState } from 'react';
import { Form } from 'rolltop';
import { formFromJSON } from 'rolltop/core';

const description = `{
  "version": 1,
  "title": "Report damage",
  "fields": [
    { "name": "container", "kind": "text", "rules": "required|length:11", "placeholder": "EXMU1234565", "span": 6 },
    { "name": "found", "kind": "date", "label": "Found on", "rules": "required", "span": 6 },
    { "name": "part", "kind": "choice", "choices": ["Door", "Floor", "Roof", "Wall"], "rules": "required", "span": 6 },
    { "name": "leaking", "kind": "boolean", "label": "Cargo is leaking", "control": "switch" },
    { "name": "substance", "kind": "text", "rules": "required", "visibleWhen": { "field": "leaking", "equals": true } },
    { "name": "remarks", "kind": "text", "control": "textarea" }
  ],
  "layout": [
    "container", "found", "part", "leaking", "substance",
    { "title": "More", "collapsible": true, "defaultOpen": false, "items": ["remarks"] }
  ]
}`;

export function JsonForm() {
  const [form] = useState(() => formFromJSON(description));
  const [saved, setSaved] = useState<object>();
  return (
    <>
      <Form {...form} onSave={setSaved} />
      {saved && (
        <pre aria-label="Saved values" role="region">
          {JSON.stringify(saved, null, 2)}
        </pre>
      )}
    </>
  );
}
