import { expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { TextArea, TextField } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';

const input = () => screen.getByLabelText('Code');
const capitals = (text) => text.toUpperCase();

test('refuses a typed character, says so, and leaves the caret in place', async () => {
  const onFilter = vi.fn();
  render(<TextField label="Code" defaultValue="14" filter={/\d/g} onFilter={onFilter} />);
  await userEvent.keyboard('{Tab}{Home}{ArrowRight}2x3');
  expect(input()).toHaveValue('1234');
  expect(onFilter.mock.calls).toEqual([[{ text: 'x', inserted: '', source: 'type' }]]);
});

test('refused text does not wipe out the selection', async () => {
  render(<TextField label="Code" defaultValue="14" filter={/\d/} />);
  await userEvent.keyboard('{Tab}x');
  expect(input()).toHaveValue('14');
});

test('rewritten text can be undone and redone', async () => {
  render(<TextField label="Code" defaultValue="AD" filter={capitals} />);
  await userEvent.keyboard('{Tab}{Home}{ArrowRight}bc');
  expect([input().value, input().selectionStart]).toEqual(['ABCD', 3]);
  await userEvent.keyboard('{Control>}zz{/Control}');
  expect(input()).toHaveValue('AD');
  await userEvent.keyboard('{Control>}yy{/Control}');
  expect(input()).toHaveValue('ABCD');
});

test('filters a paste, knowing what stands around it, and reports after the change', async () => {
  const filter = vi.fn((text) => text.replace(/\D/g, ''));
  const heard = [];
  render(
    <>
      <input defaultValue="2-3" />
      <TextField
        label="Code"
        defaultValue="14"
        filter={filter}
        onValueChange={(value) => heard.push(value)}
        onFilter={({ source }) => heard.push(source)}
      />
    </>,
  );
  await userEvent.keyboard('{Tab}{Control>}c{/Control}{Tab}{Home}{ArrowRight}{Control>}v{/Control}');
  expect(filter.mock.calls).toEqual([['2-3', { before: '1', after: '4', source: 'paste' }]]);
  expect(heard).toEqual(['1234', 'paste']);
});

test('filters dropped text, at the point of the drop', async () => {
  const onFilter = vi.fn();
  render(
    <>
      <p draggable onDragStart={(event) => event.dataTransfer.setData('text/plain', '2-3')}>
        Number
      </p>
      <TextField label="Code" defaultValue="1" filter={/\d/} onFilter={onFilter} />
    </>,
  );
  await userEvent.dragAndDrop(screen.getByText('Number'), input());
  expect(input()).toHaveValue('123');
  expect(onFilter.mock.calls).toEqual([[{ text: '2-3', inserted: '23', source: 'drop' }]]);
});

test('leaves a composition alone until it ends', async () => {
  render(<TextField label="Code" defaultValue="AD" filter={(text) => capitals(text.normalize('NFKC'))} />);
  await userEvent.keyboard('{Tab}{Home}{ArrowRight}');
  await cdp().send('Input.imeSetComposition', { text: 'ｂ', selectionStart: 1, selectionEnd: 1 });
  expect(input()).toHaveValue('AｂD');
  await cdp().send('Input.insertText', { text: 'ｂｃ' });
  expect([input().value, input().selectionStart]).toEqual(['ABCD', 3]);
});

test('Enter still submits from one line, and is filtered in several', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <TextField label="Code" filter={/\d/} />
      <TextArea label="Codes" filter={/\d/} />
    </form>,
  );
  await userEvent.keyboard('{Tab}{Enter}{Tab}1{Enter}2');
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(screen.getByLabelText('Codes')).toHaveValue('12');
});

test('a read-only input takes no rewritten text', async () => {
  render(<TextField label="Code" defaultValue="A" readOnly filter={capitals} />);
  await userEvent.keyboard('{Tab}b');
  expect(input()).toHaveValue('A');
});
