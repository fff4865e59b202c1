import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldText } from './plain-text.js';

test.each([
  ['MAYIS', 'mayıs'],
  ['İZMİR', 'izmir'],
  ['Gießen', 'GIESSEN'],
  ['ΟΔΟΣ', 'οδός'],
  ['Łódź', 'lodz'],
  ['Tromsø', 'TROMSO'],
  ['Đà Nẵng', 'da nang'],
  ['مُدَرِّس', 'مدرس'],
  ['مـــدرس', 'مدرس'],
  ['أحمد', 'احمد'],
  ['שָׁלוֹם', 'שלום'],
  ['ＡＢＣ－１２', 'abc-12'],
  ['ｶﾞｽ', 'ガス'],
  ['٢٠٢٤', '2024'],
  ['São\u00a0Paulo', ' sao  paulo '],
  ['two\nlines', 'two\u3000lines'],
  ['Ham\u00adburg', 'hamburg'],
  ['O’Brien', "o'brien"],
  ['Орёл', 'орел'],
  ['за́мок', 'замок'],
])('%s is the same as %s', (one, other) => {
  expect(foldText(one)).toBe(foldText(other));
});

test.each([
  ['มี.ค.', 'ม.ค.'],
  ['कुल', 'कल'],
  ['ガス', 'カス'],
  ['한', '하'],
  ['мой', 'мои'],
  ['її', 'іі'],
])('%s does not hold %s', (one, other) => {
  expect(foldText(one)).not.toContain(foldText(other));
});

test('ASCII folds the same beside other text as it does alone', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      expect(foldText(`${text}\u00a0`)).toBe(foldText(text));
    }),
  );
});
