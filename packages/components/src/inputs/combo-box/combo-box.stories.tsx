import type { Meta, StoryObj } from '@storybook/react-vite';
import { ComboBox } from 'rolltop';
import { example } from '#storybook/example.js';
import { CityPicker } from './examples/city-picker.js';
import cityPicker from './examples/city-picker.tsx?raw';
import { Recipient } from './examples/recipient.js';
import recipient from './examples/recipient.tsx?raw';
import { ShipmentSearch } from './examples/shipment-search.js';
import shipmentSearch from './examples/shipment-search.tsx?raw';
import { UnstyledComboBox } from './examples/unstyled-combo-box.js';
import unstyledComboBox from './examples/unstyled-combo-box.tsx?raw';

export default { title: 'Inputs/ComboBox', component: ComboBox } satisfies Meta;

export const Basic = example(CityPicker, cityPicker);
export const Editable = example(Recipient, recipient);
export const Loaded = example(ShipmentSearch, shipmentSearch);
export const Open: StoryObj = {
  ...example(Recipient, recipient),
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getAllByRole('combobox')[0]!),
};
export const Unstyled = example(UnstyledComboBox, unstyledComboBox);
