import { usePopover } from 'rolltop/hooks';

export function UnstyledPopover() {
  const { open, close, triggerProps, popoverProps } = usePopover();
  return (
    <>
      <button type="button" {...triggerProps}>
        Share
      </button>
      {open && (
        <div {...popoverProps}>
          Finance can read this report.{' '}
          <button type="button" onClick={close}>
            Done
          </button>
        </div>
      )}
    </>
  );
}
