import { useTooltip } from 'rolltop/hooks';

export function UnstyledTooltip() {
  const { open, triggerProps, tooltipProps } = useTooltip();
  return (
    <>
      <button type="button" {...triggerProps}>
        Print
      </button>
      {open && <span {...tooltipProps}>Print all 12 pages</span>}
    </>
  );
}
