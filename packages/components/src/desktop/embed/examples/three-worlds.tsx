import { useState } from 'react';
import { Button, Embed, Tooltip } from 'rolltop';
import { computed, signal } from 'rolltop/core';
import { mountCheckbox, mountPowerButton } from './widgets.js';

const elementEnabled = signal(true);
const elementDisabled = computed(() => !elementEnabled.value);

export function ThreeWorlds() {
  const [checkboxEnabled, setCheckboxEnabled] = useState(true);
  const [buttonEnabled, setButtonEnabled] = useState(true);
  return (
    <div style={{ display: 'grid', justifyItems: 'start', gap: 12 }}>
      <Tooltip content="Plain DOM, joined by signals. Alt+E" placement="end">
        <Embed
          mount={mountCheckbox}
          values={{ on: elementEnabled, disabled: !checkboxEnabled }}
          events={{ change: elementEnabled }}
          mnemonic="e"
        />
      </Tooltip>
      <Tooltip content="A custom element, joined by props. Alt+R" placement="end">
        <Embed
          mount={mountPowerButton}
          values={{ on: buttonEnabled, disabled: elementDisabled }}
          events={{ change: setButtonEnabled }}
          mnemonic="r"
        />
      </Tooltip>
      <Button mnemonic="c" disabled={!buttonEnabled} onClick={() => setCheckboxEnabled(!checkboxEnabled)}>
        {`${checkboxEnabled ? 'Disable' : 'Enable'} the checkbox`}
      </Button>
    </div>
  );
}
