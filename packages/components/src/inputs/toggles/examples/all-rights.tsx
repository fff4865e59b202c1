import { useState } from 'react';
import { Checkbox, CheckboxGroup } from 'rolltop';

const rights = ['Read', 'Write', 'Delete'];

export function AllRights() {
  const [granted, setGranted] = useState(['Read']);
  const some = granted.length > 0 && granted.length < rights.length;
  return (
    <>
      <Checkbox
        label="All rights"
        checked={some ? 'mixed' : granted.length > 0}
        onCheckedChange={(all) => setGranted(all ? rights : [])}
      />
      <CheckboxGroup
        aria-label="Rights"
        items={rights}
        value={granted}
        onValueChange={setGranted}
        style={{ marginInlineStart: 24 }}
      />
    </>
  );
}
