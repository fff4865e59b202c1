import { useState } from 'react';
import { useButton } from 'rolltop/hooks';

export function UnstyledButton() {
  const [copies, setCopies] = useState(1);
  const { buttonProps } = useButton({ mnemonic: 'a' });
  return (
    <button {...buttonProps} onClick={() => setCopies(copies + 1)}>
      <u>A</u>dd a copy ({copies})
    </button>
  );
}
