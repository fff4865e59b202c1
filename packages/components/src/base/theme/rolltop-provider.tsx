'use client';

import { mergeProps, type Settings, SettingsProvider } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes } from 'react';

export interface RolltopProviderProps extends Partial<Settings>, HTMLAttributes<HTMLDivElement> {}

/**
 * Sets the language, theme, density and direction of its children. A provider is optional, and providers can be nested.
 */
export const RolltopProvider = forwardRef<HTMLDivElement, RolltopProviderProps>(function RolltopProvider(props, ref) {
  const { locale, messages, theme, density, direction, ...rest } = props;
  return (
    <SettingsProvider locale={locale} messages={messages} theme={theme} density={density} direction={direction}>
      <div
        ref={ref}
        lang={locale}
        dir={direction}
        data-rolltop-theme={theme}
        data-rolltop-density={density}
        {...mergeProps({ className: 'rolltop-theme-root' }, rest)}
      />
    </SettingsProvider>
  );
});
