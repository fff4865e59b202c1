import { useMemo } from 'react';
import { RolltopProvider } from 'rolltop';
import { useObserved, useSettings } from 'rolltop/hooks';
import type { Gazetteer } from '../models/gazetteer.js';
import { messagesOf, textsFor } from '../texts/use-texts.js';
import './app.css';
import { SignIn } from './sign-in.js';
import { Workspace } from './workspace.js';

export function App({ model }: { model: Gazetteer }) {
  const page = useSettings();
  const { theme, density, locale = page.locale } = useObserved(() => model.preferences.chosen.value);
  const user = useObserved(() => model.session.user.value);
  const messages = useMemo(() => messagesOf(textsFor(locale)), [locale]);
  return (
    <RolltopProvider className="gazetteer" theme={theme} density={density} locale={locale} messages={messages}>
      {user ? <Workspace model={model} /> : <SignIn model={model} />}
    </RolltopProvider>
  );
}
