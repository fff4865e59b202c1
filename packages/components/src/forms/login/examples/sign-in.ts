/** Stands in for a server: the one account is "pilot", with the password "high tide". */
export async function signIn({ username, password }: { username: string; password: string }) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return username === 'pilot' && password === 'high tide';
}
