import { expect, onTestFinished, test } from 'vitest';
import { RolltopProvider } from 'rolltop';
import { useSettings } from 'rolltop/hooks';
import { emulateMedia, render, screen, takeLogged } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

conformance('RolltopProvider', (props) => <RolltopProvider {...props}>Ledger</RolltopProvider>);

const token = (id, name) => getComputedStyle(screen.getByTestId(id)).getPropertyValue(`--rolltop-${name}`);

test('an inner provider changes what it names and inherits the rest', () => {
  const Probe = () => <output data-testid="probe">{JSON.stringify(useSettings())}</output>;
  render(
    <RolltopProvider data-testid="outer" locale="es" density="touch" direction="rtl" messages={{ a: '1', b: '2' }}>
      <RolltopProvider theme="dark" messages={{ b: '3' }}>
        <Probe />
      </RolltopProvider>
    </RolltopProvider>,
  );
  expect(JSON.parse(screen.getByRole('status').textContent)).toEqual({
    locale: 'es',
    density: 'touch',
    direction: 'rtl',
    theme: 'dark',
    messages: { a: '1', b: '3' },
  });
  expect(token('probe', 'control-height')).toBe('40px');
  expect(token('probe', 'surface')).toBe('#17191d');
  expect(token('outer', 'surface')).toBe('#ffffff');
});

test('the system theme is the light or the dark one, token for token', async () => {
  onTestFinished(() => emulateMedia({ colorScheme: null }));
  render(['light', 'dark', 'system'].map((theme) => <RolltopProvider key={theme} theme={theme} data-testid={theme} />));
  const tokens = (id) =>
    Object.fromEntries(
      [...screen.getByTestId(id).computedStyleMap()]
        .filter(([name]) => name.startsWith('--rolltop'))
        .map(([name, value]) => [name, String(value)]),
    );
  expect(tokens('light')).not.toEqual(tokens('dark'));
  await emulateMedia({ colorScheme: 'light' });
  expect(tokens('system')).toEqual(tokens('light'));
  await emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => tokens('system')).toEqual(tokens('dark'));
});

function luminance(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map((pair) => {
    const channel = parseInt(pair, 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

test.each(['light', 'dark'])('the %s tokens have AA contrast', (theme) => {
  render(<RolltopProvider theme={theme} data-testid="root" />);
  const atLeast = (ratio, fronts, backs) => {
    for (const front of fronts) {
      for (const back of backs) {
        const contrast = luminance(token('root', front)) / luminance(token('root', back));
        expect(Math.max(contrast, 1 / contrast), `${front} on ${back}`).toBeGreaterThanOrEqual(ratio);
      }
    }
  };
  const surfaces = ['surface', 'surface-subtle', 'surface-raised', 'stripe', 'hover'];
  atLeast(4.5, ['text', 'text-muted', 'accent'], [...surfaces, 'pressed', 'selected', 'selected-hover']);
  atLeast(4.5, ['error', 'warning', 'info'], [...surfaces, 'selected']);
  atLeast(4.5, ['on-accent'], ['accent', 'accent-hover', 'accent-pressed']);
  atLeast(3, ['border-strong', 'focus'], surfaces);
});

test('a malformed locale names the mend', () => {
  expect(() => render(<RolltopProvider locale="en_US" />)).toThrow('Write it like "en-US"');
  takeLogged();
});
