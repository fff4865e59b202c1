import { useState } from 'react';
import { editors, List } from 'rolltop';

const editor = editors.text();

export function EditableList() {
  const [stops, setStops] = useState(['Bergen', 'Aarhus', 'Hamburg'].map((name, id) => ({ id, name })));
  return (
    <List
      aria-label="Ports of call"
      items={stops}
      getKey={(stop) => stop.id}
      getLabel={(stop) => stop.name}
      editor={editor}
      editorLabel="Port"
      rules="required"
      onEdit={({ key, value }) =>
        setStops(stops.map((stop) => (stop.id === key ? { ...stop, name: String(value) } : stop)))
      }
      onAdd={() => {
        setStops([...stops, { id: stops.length, name: 'New port' }]);
        return stops.length;
      }}
      style={{ height: 200, maxWidth: 280 }}
    />
  );
}
