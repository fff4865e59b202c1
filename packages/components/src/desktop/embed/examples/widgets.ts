import type { MountWidget } from 'rolltop/hooks';

type Switchboard = MountWidget<{ disabled: boolean; on: boolean }, { change: boolean }>;

/** A checkbox made with the DOM alone. */
export const mountCheckbox: Switchboard = (element, { values, emit, signal }) => {
  const label = element.appendChild(document.createElement('label'));
  const input = Object.assign(document.createElement('input'), { type: 'checkbox' });
  label.append(input, ' Enable the custom element');
  input.addEventListener('change', () => emit('change', input.checked), { signal });
  const update = ({ disabled, on }: typeof values) => Object.assign(input, { disabled, checked: on });
  update(values);
  return { update };
};

function definePowerButton() {
  class PowerButton extends HTMLElement {
    readonly button = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
  }
  customElements.define('power-button', PowerButton);
}

/** A custom element with a button in its shadow root. */
export const mountPowerButton: Switchboard = (element, { values, emit, signal }) => {
  if (!customElements.get('power-button')) definePowerButton();
  const power = element.appendChild(document.createElement('power-button'));
  const button = power.shadowRoot!.querySelector('button')!;
  let current = values;
  function update(next: typeof values) {
    current = next;
    button.disabled = next.disabled;
    button.textContent = `${next.on ? 'Disable' : 'Enable'} the React button`;
  }
  button.style.minHeight = '30px';
  button.addEventListener('click', () => emit('change', !current.on), { signal });
  update(values);
  return { update };
};
