// The floor: a ring of reused rows with no React, roles, focus, selection or sideways scrolling.
import { enter } from './driver.js';
import { CSS, firstDrawn, SHOWN_FIELDS, SLOTS } from './floor.js';
import { applyQuery, type Row, ROW_HEIGHT } from './workload.js';

function append(parent: Element, tag: string, className = ''): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

function appendRow(parent: Element, className: string): { element: HTMLElement; texts: Text[]; index: number } {
  const element = append(parent, 'div', className);
  return {
    element,
    index: -1,
    texts: SHOWN_FIELDS.map((field) => append(element, 'div').appendChild(new Text(field))),
  };
}

function mount(host: HTMLElement): (rows: Row[]) => void {
  append(document.head, 'style').textContent = CSS;
  const box = append(host, 'div', 'box');
  appendRow(box, 'row head');
  const body = append(box, 'div', 'body');
  const slots = Array.from({ length: SLOTS }, () => appendRow(body, 'row'));
  let rows: Row[] = [];
  let first = 0;

  function draw(): void {
    for (let index = first; index < Math.min(first + SLOTS, rows.length); index++) {
      const slot = slots[index % SLOTS]!;
      if (slot.index === index) continue;
      slot.index = index;
      slot.element.style.top = `${index * ROW_HEIGHT}px`;
      slot.texts.forEach((text, at) => (text.data = String(rows[index]![SHOWN_FIELDS[at]!])));
    }
  }
  box.addEventListener('scroll', () => {
    first = firstDrawn(box);
    draw();
  });
  return (next) => {
    rows = next;
    body.style.height = `${rows.length * ROW_HEIGHT}px`;
    for (const slot of slots) slot.index = -1;
    draw();
  };
}

let setRows: ((rows: Row[]) => void) | undefined;
enter({ show: (host, rows, query) => (setRows ??= mount(host))(applyQuery(rows, query)) });
