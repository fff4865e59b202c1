import { signal } from 'rolltop/core';

/** There is no server and nothing to protect: the sign-in screen shows these. */
export const DEMO_ACCOUNT = { username: 'demo', password: 'atlas' };

export function createSession() {
  const user = signal<string | null>(null);
  return {
    user,
    signIn({ username, password }: typeof DEMO_ACCOUNT): boolean {
      const known = username.toLowerCase() === DEMO_ACCOUNT.username && password === DEMO_ACCOUNT.password;
      if (known) user.value = DEMO_ACCOUNT.username;
      return known;
    },
    signOut(): void {
      user.value = null;
    },
  };
}
