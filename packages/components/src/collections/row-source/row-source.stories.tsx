import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '#storybook/example.js';
import { ServerCities } from './examples/server-cities.js';
import serverCities from './examples/server-cities.tsx?raw';
import { ShakyList } from './examples/shaky-list.js';
import shakyList from './examples/shaky-list.tsx?raw';

export default { title: 'Collections/Rows on a server' } satisfies Meta;

let opening: Promise<object> | undefined;

export const PostgreSQL: StoryObj = {
  name: 'PostgreSQL',
  loaders: [() => (opening ??= import('./examples/city-database.js').then(({ openCities }) => openCities()))],
  render: (_, { loaded }) => <ServerCities load={loaded.load} countries={loaded.countries} />,
  parameters: { controls: { disable: true }, docs: { source: { code: serverCities, language: 'tsx' } } },
};
export const UnknownTotal = example(ShakyList, shakyList);
