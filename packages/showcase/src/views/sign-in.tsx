import { Info } from 'lucide-react';
import { Login } from 'rolltop';
import { GeoNamesCredit } from '#samples/geonames-credit.js';
import type { Gazetteer } from '../models/gazetteer.js';
import { WORLD } from '../models/places.js';
import { DEMO_ACCOUNT } from '../models/session.js';
import { useTexts } from '../texts/use-texts.js';
import { DotMap } from './dot-map.js';
import { Logo } from './logo.js';
import './sign-in.css';

export function SignIn({ model }: { model: Gazetteer }) {
  const texts = useTexts();
  return (
    <main className="gazetteer-sign-in">
      <div className="gazetteer-welcome">
        <DotMap cities={model.browser.places.get(WORLD)!.cities} label={texts.map(texts.world)} />
        <p>{texts.tagline}</p>
        <GeoNamesCredit {...texts.credit} />
      </div>
      <Login organization={texts.product} logo={<Logo size={40} />} onSignIn={model.session.signIn} autoFocus>
        <p className="gazetteer-demo">
          <Info size={16} aria-hidden />
          {texts.demo(DEMO_ACCOUNT.username, DEMO_ACCOUNT.password)}
        </p>
      </Login>
    </main>
  );
}
