const COMPOSED = /^(ja|ko|vi|yue|zh)\b/i;

/** Whether the app's `locale` or one of the browser's languages is typed through an input method. */
export function mayCompose(locale: string): boolean {
  return [locale, ...(globalThis.navigator?.languages ?? [])].some((language) => COMPOSED.test(language));
}
