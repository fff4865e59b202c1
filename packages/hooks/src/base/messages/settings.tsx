'use client';

import type { Messages } from '@rolltop/validation';
import { checkLocale, DEFAULT_LOCALE } from '@rolltop/validation/internal';
import { createContext, type ReactNode, useContext, useMemo } from 'react';

export type Theme = 'light' | 'dark' | 'system';
export type Density = 'compact' | 'regular' | 'touch';
export type Direction = 'ltr' | 'rtl';

/** What the providers above a component have set. An option that none has set is left to the page. */
export interface Settings {
  /** The BCP 47 tag for messages, numbers and sorting. @defaultValue 'en-US' */
  readonly locale: string;
  /** The app's own messages by key, merged with those of the providers above. */
  readonly messages?: Messages;
  /** The colours; `system` follows the user's preference. @defaultValue 'light' */
  readonly theme?: Theme;
  /** The height of controls and rows: 24, 30 or 40 px. @defaultValue 'regular' */
  readonly density?: Density;
  /** The writing direction. @defaultValue the page's */
  readonly direction?: Direction;
}

export interface SettingsProviderProps extends Partial<Settings> {
  children?: ReactNode;
}

const SettingsContext = createContext<Settings>({ locale: DEFAULT_LOCALE });

/** The locale, messages, theme, density and direction that the nearest provider sets. */
export function useSettings(): Settings {
  return useContext(SettingsContext);
}

/** Provides settings to the hooks below it, and renders no element. Omitted options come from the provider above. */
export function SettingsProvider(props: SettingsProviderProps): ReactNode {
  const outer = useSettings();
  const { locale, messages, theme, density, direction } = props;
  const settings = useMemo(
    () => ({
      locale: locale === undefined ? outer.locale : checkLocale(locale),
      messages: messages ? { ...outer.messages, ...messages } : outer.messages,
      theme: theme ?? outer.theme,
      density: density ?? outer.density,
      direction: direction ?? outer.direction,
    }),
    [outer, locale, messages, theme, density, direction],
  );
  return <SettingsContext.Provider value={settings}>{props.children}</SettingsContext.Provider>;
}
