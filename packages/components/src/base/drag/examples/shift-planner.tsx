import { useState } from 'react';
import { useDrag, useDrop } from 'rolltop/hooks';
import './shift-planner.css';

type Change = (update: (names: string[]) => string[]) => void;

function Person({ name, change }: { name: string; change: Change }) {
  const { dragProps, previewProps } = useDrag({
    type: 'person',
    item: name,
    label: name,
    effects: ['move', 'copy'],
    preview: 'custom',
    onDragEnd(item, { effect }) {
      if (effect === 'move') change((names) => names.filter((other) => other !== item));
    },
  });
  return (
    <li>
      <div className="planner-person" {...dragProps}>
        {name}
      </div>
      {previewProps && (
        <div className="planner-person" {...previewProps}>
          Assign {name}
        </div>
      )}
    </li>
  );
}

function Shift({ title, staff, places }: { title: string; staff: string[]; places: number }) {
  const [names, setNames] = useState(staff);
  const { dropProps, effect } = useDrop<string>({
    accepts: 'person',
    label: title,
    canDrop: (name) => names.length < places && !names.includes(name),
    onDrop: (name) => setNames([...names, name]),
  });
  return (
    <section className="planner-shift" aria-label={title} {...dropProps}>
      <strong>{title}</strong> {effect ? `${effect} here` : `${names.length} of ${places}`}
      <ul>
        {names.map((name) => (
          <Person key={name} name={name} change={setNames} />
        ))}
      </ul>
    </section>
  );
}

export function ShiftPlanner() {
  return (
    <div className="planner">
      <Shift title="Morning" places={4} staff={['Amara Okafor', 'Jonas Weber', 'Mei Tanaka']} />
      <Shift title="Afternoon" places={3} staff={['Lucía Ortega']} />
      <Shift title="Night" places={2} staff={['Ravi Menon', 'Freya Lindqvist']} />
    </div>
  );
}
