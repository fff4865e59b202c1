import { useRestrictedInput } from 'rolltop/hooks';

export function UnstyledTextFilter() {
  const ref = useRestrictedInput({ filter: /[0-9a-f]/i });
  return (
    <label>
      Hex colour <input ref={ref} maxLength={6} />
    </label>
  );
}
