import { expect, test, vi } from 'vitest';
import { Button } from 'rolltop';
import { render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

conformance('Button', (props) => (
  <Button mnemonic="s" {...props}>
    Save
  </Button>
));

test.each([{ pending: true }, { disabled: true, focusableWhenDisabled: true }])(
  'with %o it keeps focus and width, and neither clicks nor submits',
  async (state) => {
    const acted = vi.fn();
    const form = (props) => (
      <form onSubmit={acted}>
        <Button type="submit" onClick={acted} {...props}>
          Save
        </Button>
      </form>
    );
    const { rerender } = render(form({}));
    const button = screen.getByRole('button', { name: 'Save' });
    const width = button.offsetWidth;
    await userEvent.tab();
    rerender(form(state));
    await userEvent.keyboard('{Enter} ');
    expect(button).toHaveFocus();
    expect(button.offsetWidth).toBe(width);
    expect(acted).not.toHaveBeenCalled();
  },
);

test('a mnemonic is underlined once, in rich content too, and presses the button from a text field', async () => {
  const onClick = vi.fn();
  render(
    <>
      <input />
      <Button mnemonic="d" onClick={onClick}>
        <b>Delete</b> draft
      </Button>
    </>,
  );
  const button = screen.getByRole('button', { name: 'Delete draft' });
  expect([...button.querySelectorAll('.rolltop-button-mnemonic')].map((mark) => mark.textContent)).toEqual(['D']);
  expect(button).toHaveAttribute('aria-keyshortcuts', 'Alt+D');
  await userEvent.type(screen.getByRole('textbox'), 'd{Alt>}d{/Alt}');
  expect(onClick).toHaveBeenCalledOnce();
  expect(button).toHaveFocus();
});

test('a mnemonic passes over buttons that are disabled, hidden or behind a modal dialog', async () => {
  const pressed = [];
  const button = (name, props) => (
    <Button mnemonic="d" onClick={() => pressed.push(name)} {...props}>
      {name}
    </Button>
  );
  render(
    <>
      {button('covered')}
      <dialog>
        {button('disabled', { disabled: true })}
        <div hidden>{button('hidden')}</div>
        {button('ready')}
      </dialog>
    </>,
  );
  document.querySelector('dialog').showModal();
  await userEvent.keyboard('{Alt>}d{/Alt}');
  expect(pressed).toEqual(['ready']);
});

test('a mnemonic of several letters names the mend', () => {
  expect(() => render(<Button mnemonic="Alt+D" />)).toThrow('write "d"');
  takeLogged();
});
