import { useToolbar } from 'rolltop/hooks';

export function UnstyledToolbar() {
  const { toolbarProps } = useToolbar();
  return (
    <div aria-label="Clipboard" {...toolbarProps}>
      <button type="button">Cut</button>
      <button type="button">Copy</button>
      <button type="button">Paste</button>
    </div>
  );
}
