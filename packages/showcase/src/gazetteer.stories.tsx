import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { type City, loadCities } from '#samples/cities.js';
import { createGazetteer } from './models/gazetteer.js';
import { DEMO_ACCOUNT } from './models/session.js';
import type { TextStorage } from './models/stored-record.js';
import { App } from './views/app.js';

// A browser with storage turned off throws at the very name, so it is read inside each call.
const storage: TextStorage = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, text) => localStorage.setItem(key, text),
};

function Demo({ cities, signedIn }: { cities: City[]; signedIn: boolean }) {
  const [model] = useState(() => {
    const gazetteer = createGazetteer(cities, storage);
    const start = cities.find(({ name, country }) => name === 'Salzburg' && country === 'Austria');
    if (start) gazetteer.browser.showPlace(start.country);
    if (start) gazetteer.review.select([start.id]);
    if (signedIn) gazetteer.session.signIn(DEMO_ACCOUNT);
    return gazetteer;
  });
  return <App model={model} />;
}

export default {
  title: 'Showcase',
  loaders: [async () => ({ cities: await loadCities() })],
  parameters: { padding: 0, controls: { disable: true } },
} satisfies Meta;

export const Gazetteer: StoryObj = { render: (_, { loaded }) => <Demo cities={loaded.cities} signedIn /> };
export const SignIn: StoryObj = { render: (_, { loaded }) => <Demo cities={loaded.cities} signedIn={false} /> };
