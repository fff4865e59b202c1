import { Ribbon, RibbonButton, RibbonGroup, RibbonTab } from 'rolltop';
import { describe, expect, test } from 'vitest';
import { frames, render, userEvent } from '#test/browser.js';
import { WordProcessor } from './examples/word-processor.js';

test.each([1050, 800, 640, 480, 320])('at %i px, the word processor’s Alt, H, L shows the styles', async (width) => {
  render(<WordProcessor />).container.style.width = `${width}px`;
  await frames(3);
  await userEvent.keyboard('{Alt}hl');
  expect(document.activeElement).toHaveAccessibleName('Styles');
  expect(document.activeElement.matches('[role=listbox]:popover-open')).toBe(true);
});

describe.each([1000, 230, 150])('at %i px', (width) => {
  async function run(keys) {
    const ran = [];
    const button = (label, more) => <RibbonButton command={{ label, onAction: () => ran.push(label), ...more }} />;
    render(
      <Ribbon style={{ width }}>
        <RibbonTab id="home" label="Home">
          <RibbonGroup label="Respond" priority={1}>
            {button('Lock')}
            {button('Zoom')}
            {button('Purge', { keyTip: 'O', hidden: true })}
          </RibbonGroup>
          <RibbonGroup label="Organise" keyTip="Z">
            {button('Label the message', { keyTip: 'L' })}
            {button('Archive the message', { keyTip: 'RA' })}
            {button('Delete the message', { keyTip: 'D', disabled: true })}
            {button('Hold the message', { keyTip: 'H' })}
          </RibbonGroup>
        </RibbonTab>
      </Ribbon>,
    );
    await frames(3);
    await userEvent.keyboard(keys);
    return ran;
  }

  test.each([
    ['a fixed tip runs its command', '{Alt}hl', ['Label the message']],
    ['a fixed tip of two keys runs its command', '{Alt}hra', ['Archive the message']],
    ['a group’s fixed tip leads into the group', '{Alt}hzl', ['Label the message']],
    ['the tip of a disabled or hidden command does nothing', '{Alt}hdol', ['Label the message']],
    ['a held key goes down one level only', '{Alt}{h>3/}', []],
  ])('%s', async (_, keys, ran) => {
    expect(await run(keys)).toEqual(ran);
  });
});
