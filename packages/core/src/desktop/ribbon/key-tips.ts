export interface KeyTipRequest {
  readonly label: string;
  /** The keys that the app asks for. */
  readonly wanted?: string;
  /** Whether the control gets only its `wanted` keys or none at all, as a control that is not visible does. */
  readonly wantedOnly?: boolean;
}

const KEYS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890'];

/** Lists the candidate keys for `label`, best first: its initials, then its other letters, then all keys. */
function keysFor(label: string): string[] {
  const plain = label.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
  return [...(plain.match(/\b[A-Z\d]/g) ?? []), ...(plain.match(/[A-Z\d]/g) ?? []), ...KEYS];
}

/**
 * Assigns one or two keys to each control, so that no tip is a prefix of another. A control gets its `wanted` keys
 * unless they clash with an earlier control's. Unless it is `wantedOnly`, it gets none only if every pair is taken.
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
  // If there are too few single keys, some are reserved as prefixes. Each prefix then serves 36 controls instead of
  // one.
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
