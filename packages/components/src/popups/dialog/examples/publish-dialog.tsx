import { Button, Dialog } from 'rolltop';

export function PublishDialog() {
  return (
    <Dialog
      title="Publish the price list"
      trigger={<Button>Publish…</Button>}
      actions={({ close }) => (
        <>
          <Button onClick={close}>Not now</Button>
          <Button variant="primary" autoFocus onClick={close}>
            Publish
          </Button>
        </>
      )}
    >
      The 42 changed prices take effect in all shops at midnight. Orders that are already placed keep their old prices.
    </Dialog>
  );
}
