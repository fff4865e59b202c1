import { useDialog } from 'rolltop/hooks';

export function UnstyledDialog() {
  const { open, triggerProps, dialogProps, titleProps, closeProps } = useDialog();
  return (
    <>
      <button type="button" {...triggerProps}>
        Opening hours
      </button>
      {open && (
        <dialog {...dialogProps}>
          <h2 {...titleProps}>Opening hours</h2>
          <p>Monday to Friday, 9:00 to 17:30.</p>
          <button {...closeProps}>Close</button>
        </dialog>
      )}
    </>
  );
}
