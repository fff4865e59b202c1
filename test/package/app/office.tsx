'use client';

import { type ComponentType, StrictMode } from 'react';
import { RolltopProvider } from 'rolltop';
import { Crates, Places, Ports, Sheet } from './screens/collections';
import { Commands, Popups } from './screens/commands';
import { Choice, Day, Pilot, Range } from './screens/inputs';
import { Stock } from './screens/stock';

const SCREENS: Record<string, ComponentType> = {
  crates: Crates,
  ports: Ports,
  sheet: Sheet,
  places: Places,
  choice: Choice,
  form: Pilot,
  range: Range,
  day: Day,
  stock: Stock,
  popups: Popups,
  commands: Commands,
};

/** The app that every host runs. It marks itself as ready once it is live, which a server's markup is not. */
export function Office({ screen }: { screen: string }) {
  const Screen = SCREENS[screen];
  return (
    <StrictMode>
      <RolltopProvider locale="en-US" ref={(root) => root?.setAttribute('data-ready', '')}>
        <h1>Port office</h1>
        {Screen && <Screen />}
      </RolltopProvider>
    </StrictMode>
  );
}
