import { useTextFilter } from 'rolltop/hooks';

export function UnstyledTextFilter() {
  const ref = useTextFilter({ filter: /[0-9a-f]/i });
  return (
    <label>
      Hex colour <input ref={ref} maxLength={6} />
    </label>
  );
}
