const MAX_LOCALES = 32;

/** Caches the result of `create` for each locale, because `Intl` objects are slow to build. */
export function perLocale<Value>(create: (locale: string) => Value): (locale: string) => Value {
  let cache: Map<string, Value> | undefined;
  return (locale) => {
    if (!cache || cache.size > MAX_LOCALES) cache = new Map();
    if (!cache.has(locale)) cache.set(locale, create(locale));
    return cache.get(locale)!;
  };
}
