import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitGroups, GROUP_SIZES } from './group-sizes.js';
import { assignKeyTips } from './key-tips.js';

const width = fc.integer({ min: 20, max: 400 });
const groups = fc.array(
  fc.record({ widths: fc.record({ large: width, small: width, icons: width, collapsed: width }), priority: fc.nat(2) }),
  { maxLength: 8 },
);

test('groups fit whenever any choice of sizes would', () => {
  fc.assert(
    fc.property(groups, fc.nat(2000), (all, available) => {
      const total = fitGroups(all, available).reduce((sum, size, index) => sum + all[index].widths[size], 0);
      const least = all.reduce((sum, { widths }) => sum + Math.min(...Object.values(widths)), 0);
      expect(total).toBeLessThanOrEqual(Math.max(available, least));
    }),
  );
});

test('no group grows as the ribbon narrows', () => {
  fc.assert(
    fc.property(groups, fc.nat(2000), fc.nat(300), (all, available, more) => {
      const wider = fitGroups(all, available + more);
      fitGroups(all, available).forEach((size, index) =>
        expect(GROUP_SIZES.indexOf(size)).toBeGreaterThanOrEqual(GROUP_SIZES.indexOf(wider[index])),
      );
    }),
  );
});

test('the last group steps down first, unless it has priority', () => {
  const group = (priority) => ({ widths: { large: 100, small: 80, icons: 60, collapsed: 40 }, priority });
  expect(fitGroups([group(0), group(0)], 200)).toEqual(['large', 'large']);
  expect(fitGroups([group(0), group(0)], 150)).toEqual(['small', 'icons']);
  expect(fitGroups([group(0), group(1)], 150)).toEqual(['icons', 'small']);
});

test('every control gets a key tip, and none begins another', () => {
  const wish = fc.record({ label: fc.string({ unit: 'grapheme' }), wanted: fc.stringMatching(/^[a-f1-3]{0,2}$/) });
  fc.assert(
    fc.property(fc.array(wish, { maxLength: 120, size: 'max' }), (wishes) => {
      const tips = assignKeyTips(wishes);
      for (const tip of tips) {
        expect(tip).toMatch(/^[A-Z\d]{1,2}$/);
        expect(tips.filter((other) => other.startsWith(tip))).toHaveLength(1);
      }
    }),
  );
});

test('key tips come from wishes, then initials, then other letters', () => {
  const wishes = [{ label: 'Cut' }, { label: 'Copy', wanted: 'c' }, { label: 'Clear format' }, { label: 'Índice' }];
  expect(assignKeyTips(wishes)).toEqual(['U', 'C', 'F', 'I']);
});

test('a control that takes only its wish keeps those keys from the rest, and takes no others', () => {
  const folded = { label: 'Styles', wanted: 'L', wantedOnly: true };
  expect(assignKeyTips([{ label: 'Lock' }, folded, folded])).toEqual(['O', 'L', undefined]);
});
