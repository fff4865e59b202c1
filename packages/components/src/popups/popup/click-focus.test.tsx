import { Button, DatePicker, Dialog, Gallery, Menu, Popover, Select, ToggleButton, Toolbar } from 'rolltop';
import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';

test('buttons and triggers have the tabindex without which Safari does not focus them on a click', async () => {
  const { container } = render(
    <>
      <Button>Save</Button>
      <ToggleButton>Wrap</ToggleButton>
      <Menu trigger={<button>Move</button>} items={[]} />
      <Popover trigger={<button>Share</button>} />
      <Dialog title="Berth" trigger={<button>Edit</button>} />
      <Select label="Port" items={['Bergen']} />
      <Gallery aria-label="Ports" items={['Bergen']} />
      <DatePicker label="Arrival" defaultOpen />
    </>,
  );
  await screen.findByRole('grid');
  expect([...container.querySelectorAll('button:not([tabindex])')].map((button) => button.outerHTML)).toEqual([]);
});

test('an app’s own tabindex stays, and a toolbar is still one tab stop', async () => {
  render(
    <>
      <Menu trigger={<button tabIndex={-1}>Move</button>} items={[]} />
      <Button tabIndex={-1}>Save</Button>
      <Toolbar aria-label="Berth">
        <Button>Edit</Button>
        <Popover trigger={<button>Share</button>} />
      </Toolbar>
      <input />
    </>,
  );
  await userEvent.keyboard('{Tab}{Tab}');
  expect(screen.getByRole('textbox')).toHaveFocus();
});
