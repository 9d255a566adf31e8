import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WLocale, WString } from './index.js';

const messages = { hello: 'Hello <b>{1}</b> &amp; {2}', files: '{1} file' };
const locale = new WLocale('en', {
  strings: {
    resolveKey: (_, key) => messages[key],
    resolvePluralKey: (_, key, n) => (key === 'files' && n !== 1 ? '{1} files' : messages[key]),
  },
});

test('arguments fill a copy, as text, once', () => {
  const pattern = new WString('{2} {1} {3}');
  expect([pattern.arg('{2}').arg(5n).toString(), pattern.toString()]).toEqual(['5 {2} {3}', '{2} {1} {3}']);
  fc.assert(
    fc.property(fc.string(), (text) => WString.tr('hello', text, 'x').toString(locale) === `Hello ${text} & x`),
  );
  expect(WString.tr('hello', '<i>', WString.trn('files', 2)).toXhtml(locale)).toBe(
    'Hello <b>&lt;i&gt;</b> &amp; 2 files',
  );
});

test('a key gets its language when it is shown', () => {
  const string = WString.tr('files', 1);
  expect([string.toString(locale), string.toString(), string.literal(), new WString().empty()]).toEqual([
    '1 file',
    '??files??',
    false,
    true,
  ]);
  expect([WString.fromJSON(string.toJSON()).equals(string), string.equals(WString.tr('files', 2))]).toEqual([
    true,
    false,
  ]);
});

test('a locale has a canonical name and a direction', () => {
  expect([new WLocale('nl_be').name, new WLocale('ar').direction, new WLocale('zh').direction]).toEqual([
    'nl-BE',
    'rtl',
    'ltr',
  ]);
  expect(() => new WLocale('not a tag')).toThrow('is not a language tag');
});
