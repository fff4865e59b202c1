export interface KeyTipRequest {
  readonly label: string;
  /** The keys that the app asks for. */
  readonly wanted?: string;
  /** Whether it takes the keys that it wants or none, as for a control that does not show. */
  readonly wantedOnly?: boolean;
}

const KEYS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890'];

/** The keys that best recall `label`: its initials, then its other letters, then any. */
function keysFor(label: string): string[] {
  const plain = label.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
  return [...(plain.match(/\b[A-Z\d]/g) ?? []), ...(plain.match(/[A-Z\d]/g) ?? []), ...KEYS];
}

/**
 * One or two keys for each control, none of which begins another's. A control gets the keys that it wants unless they
 * clash with an earlier control's. A control that takes any keys gets none only when every pair is taken.
 */
export function assignKeyTips(requests: readonly KeyTipRequest[]): (string | undefined)[] {
  const taken: string[] = [];
  function claim(candidates: readonly string[]): string | undefined {
    const tip = candidates.find((keys) => !taken.some((other) => other.startsWith(keys) || keys.startsWith(other)));
    if (tip) taken.push(tip);
    return tip;
  }

  const granted = requests.map(({ wanted }) => (wanted ? claim([wanted.toUpperCase()]) : undefined));
  const free = KEYS.filter((key) => !taken.some((tip) => tip.startsWith(key)));
  // Each key that is set aside to begin pairs serves a whole alphabet of controls in place of one.
  const shortfall = requests.filter(({ wantedOnly }, index) => !granted[index] && !wantedOnly).length - free.length;
  const rareFirst = [...new Set([...'ZYXQJ', ...KEYS])];
  const prefixes = rareFirst
    .filter((key) => free.includes(key))
    .slice(0, Math.ceil(Math.max(shortfall, 0) / (KEYS.length - 1)));

  return requests.map(({ label, wantedOnly }, index) => {
    if (granted[index] || wantedOnly) return granted[index];
    const keys = keysFor(label);
    const pairs = (): string[] => [...prefixes, ...rareFirst].flatMap((prefix) => keys.map((key) => prefix + key));
    return claim(keys.filter((key) => !prefixes.includes(key))) ?? claim(pairs());
  });
}
