import { useAlert } from 'rolltop/hooks';

export function UnstyledAlert() {
  const { show, open, key, title, content, dialogProps, titleProps, contentProps, confirmProps, cancelProps } =
    useAlert();
  return (
    <>
      <button type="button" onClick={() => show({ kind: 'confirm', content: 'Your draft will be lost.' })}>
        Discard
      </button>
      {open && (
        <dialog key={key} {...dialogProps}>
          <h2 {...titleProps}>{title}</h2>
          <p {...contentProps}>{content}</p>
          {cancelProps && <button {...cancelProps} />}
          <button {...confirmProps} />
        </dialog>
      )}
    </>
  );
}
