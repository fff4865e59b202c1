import { Anchor } from 'lucide-react';
import { useState } from 'react';
import { Login } from 'rolltop';
import { signIn } from './sign-in.js';

export function HarbourLogin() {
  const [user, setUser] = useState<string>();
  if (user) return <p>Welcome aboard, {user}.</p>;
  return (
    <Login
      organization="Example Harbour"
      logo={<Anchor size={32} aria-hidden />}
      defaultUsername="pilot"
      onSignIn={async (credentials) => (await signIn(credentials)) && setUser(credentials.username)}
    >
      <small style={{ textAlign: 'center' }}>The password is “high tide”.</small>
    </Login>
  );
}
