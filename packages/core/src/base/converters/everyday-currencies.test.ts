import { expect, test } from 'vitest';
import { converters } from 'rolltop/core';

const parse = (text, locale, currency) => converters.decimal({ style: 'currency', currency }).parse(text, { locale });

test.each([
  ['1.234,56 TL', 'tr-TR', 'TRY', 1234.56],
  ['1,200円', 'ja-JP', 'JPY', 1200],
  ['1,200元', 'zh-CN', 'CNY', 1200],
  ['1,200원', 'ko-KR', 'KRW', 1200],
  ['1 200,50 руб.', 'ru', 'RUB', 1200.5],
  ['Rs.50', 'en-IN', 'INR', 50],
  ['Fr. 12.50', 'de-CH', 'CHF', 12.5],
])('%s in %s is an amount in %s, and in no other currency', (text, locale, currency, value) => {
  expect(parse(text, locale, currency)).toMatchObject({ valid: true, value });
  expect(parse(text, locale, 'USD').valid).toBe(false);
});
