import { useState } from 'react';
import { Button } from 'rolltop';

export function SaveButton() {
  const [saving, setSaving] = useState(false);
  function save() {
    setSaving(true);
    setTimeout(() => setSaving(false), 1500);
  }
  return (
    <Button variant="primary" mnemonic="s" pending={saving} onClick={save}>
      Save changes
    </Button>
  );
}
