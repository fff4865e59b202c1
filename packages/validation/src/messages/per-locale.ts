const MAX_LOCALES = 32;

/** Remembers what `create` makes for each locale, since `Intl` objects are slow to build. */
export function perLocale<Made>(create: (locale: string) => Made): (locale: string) => Made {
  let cache: Map<string, Made> | undefined;
  return (locale) => {
    if (!cache || cache.size > MAX_LOCALES) cache = new Map();
    if (!cache.has(locale)) cache.set(locale, create(locale));
    return cache.get(locale)!;
  };
}
