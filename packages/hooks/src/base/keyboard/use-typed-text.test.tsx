import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { useTypedText } from './use-typed-text.js';

test('text runs on through modifiers and spaces, and any other key ends it', async () => {
  const texts = [];
  function Typing() {
    const type = useTypedText();
    return <button onKeyDown={(event) => texts.push(type(event))}>Ports</button>;
  }
  render(<Typing />);
  screen.getByRole('button').focus();
  await userEvent.keyboard(' a{Shift}{Alt} b{ArrowDown}c');
  expect(texts.filter(Boolean)).toEqual(['a', 'a ', 'a b', 'c']);
});
