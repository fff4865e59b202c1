// Mounts and unmounts one control on request. Its data outlives it, so a subscription left behind keeps it alive.
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Button, ComboBox, DatePicker, Dialog, Form, Gallery, List, Menu, Spreadsheet, WebView } from 'rolltop';
import { createSheet } from 'rolltop/core';
import 'rolltop/styles.css';
import { Crates, Places } from './screens/collections';
import { Commands } from './screens/commands';
import { createPilot, Range } from './screens/inputs';

const berths = Array.from({ length: 1000 }, (_, index) => `Berth ${index + 1}`);
const sheet = createSheet({ rowCount: 1000, columnCount: 20 });
const pilot = createPilot();

/** Leaks in each way that is measured, to show that the measures work. */
function Leaky() {
  useEffect(() => {
    const element = document.createElement('p');
    const ballast = berths.slice();
    addEventListener('resize', () => element.append(...ballast));
    new ResizeObserver(() => undefined).observe(document.body);
  }, []);
  return <button>Leaky</button>;
}

const CONTROLS = {
  Table: () => <Crates />,
  Tree: () => <Places />,
  List: () => <List aria-label="Berths" items={berths} rowHeight="auto" style={{ height: 200 }} />,
  Spreadsheet: () => <Spreadsheet aria-label="Stores" sheet={sheet} statusBar style={{ height: 200, width: 500 }} />,
  ComboBox: () => <ComboBox label="Berth" items={berths} defaultOpen />,
  DatePicker: () => <DatePicker label="Departs" defaultValue="2024-04-24" />,
  RangeSlider: () => <Range />,
  Form: () => <Form model={pilot} />,
  Ribbon: () => <Commands />,
  Gallery: () => <Gallery aria-label="Berths" items={berths.slice(0, 12)} renderItem={({ item }) => item} />,
  Menu: () => <Menu trigger={<Button>Move</Button>} items={[{ label: 'North quay' }]} defaultOpen />,
  Dialog: () => <Dialog title="Berth" defaultOpen />,
  WebView: () => <WebView aria-label="Notice" html="<p>Closed for dredging.</p>" style={{ height: 100 }} />,
  Leaky: () => <Leaky />,
};

const container = document.getElementById('root')!;
const root = createRoot(container);
const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Gives the number of times that the part named by `selector` was on the page. */
async function cycle(name: keyof typeof CONTROLS, selector: string, times: number) {
  let seen = 0;
  for (let time = 0; time < times; time++) {
    flushSync(() => root.render(CONTROLS[name]()));
    container.querySelector<HTMLElement>('[tabindex="0"], input, textarea')?.focus();
    if (name === 'DatePicker') flushSync(() => container.querySelector('button')?.click());
    await painted();
    if (container.querySelector(selector)) seen++;
    flushSync(() => root.render(null));
  }
  await painted();
  return seen;
}

Object.assign(window, { cycle });
