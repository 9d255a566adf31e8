import fc from 'fast-check';
import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import { escapeXml } from '../core/xml-text.js';
import { buildCatalogs } from './catalog.js';
import { toIcuMessage } from './icu-message.js';
import { createMessageScope, pickMessages } from './message-scope.js';
import { bundleWith, ENGLISH, POLISH, xml } from './testing/folder.js';

const onError = (error) => {
  throw error;
};
const nextIntl = (messages, locale = 'en') =>
  createTranslator({ locale, messages: JSON.parse(JSON.stringify(messages)), onError });

test('awkward ids each keep their own text, in any order', () => {
  const ids = ['a.b', 'a.b.c', 'a_b', 'constructor', '__proto__', 'a.b.$', '$weft', 'a..b', 'constructor.name'];
  fc.assert(
    fc.property(fc.shuffledSubarray(ids, { minLength: ids.length }), (order) => {
      const catalog = buildCatalogs(bundleWith({ 'a.xml': xml(order.map((id) => [id, `is ${id}`])) })).get('');
      const { tr } = createMessageScope('en', 'UTC', JSON.parse(JSON.stringify(catalog.$weft)));
      expect(ids.map((id) => tr(id))).toEqual(ids.map((id) => `is ${id}`));

      const t = nextIntl(catalog);
      const paths = [
        'a.b.$',
        'a.b.c',
        'a_b',
        'constructor.$',
        '$___proto__',
        'a.b.$_$',
        '$_$weft',
        'a.$_.b',
        'constructor.name',
      ];
      expect(paths.map((path) => t(path))).toEqual(ids.map((id) => `is ${id}`));
    }),
    { numRuns: 20 },
  );
});

test.each([
  ["Use '{1}'", "Use 'dd/MM'"],
  ["l'<b>eau</b>", "l'<b>eau</b>"],
  ['{ # ${name} }', '{ # ${name} }'],
  ['a &lt; b &amp; c', 'a < b & c'],
  ['<a href="/x" title="T">{1}</a><br/>', '<a href="/x" title="T">dd/MM</a><br/>'],
])('next-intl reads %s', (message, text) => {
  expect(nextIntl({ a: toIcuMessage(message, 'en') })('a', { 1: 'dd/MM' })).toBe(text);
});

test('any text survives next-intl, alone and in a plural', () => {
  const text = fc.array(fc.constantFrom(..."{}<>#'|$\\ an".split(''), '{1}')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (written) => {
      const form = escapeXml(written);
      const t = nextIntl({
        one: toIcuMessage(form, ''),
        many: toIcuMessage({ rule: 'n != 1', cases: ['', form] }, ''),
      });
      expect(t('one', { 1: 'X' })).toBe(written.replaceAll('{1}', 'X'));
      expect(t('many', { 1: 'X', n: 2 })).toBe(written.replaceAll('{1}', 'X'));
    }),
    { numRuns: 1000 },
  );
});

test('next-intl picks the same plural case as the expression', () => {
  const bundle = bundleWith({
    'a.xml': xml({ files: ['one', 'more'], dogs: ['dog', 'dogs'] }, ENGLISH),
    'a_pl.xml': xml({ files: ['plik', 'pliki', 'plików'] }, POLISH),
    'a_fr.xml': xml({ files: ['un', 'des'] }, 'nplurals="2" plural="n>1"'),
  });
  const catalogs = buildCatalogs(bundle);
  for (const locale of ['pl', 'fr', 'ru']) {
    const t = nextIntl(catalogs.get(locale) ?? catalogs.get(''), locale);
    for (const id of ['files', 'dogs'])
      for (let n = 0; n < 130; n++) expect(t(id, { n })).toBe(bundle.resolvePluralKey(locale, id, n));
  }
});

test("an expression that is no language's becomes a select on its case", () => {
  const t = nextIntl({ a: toIcuMessage({ rule: 'n % 2', cases: ['even #', 'odd #'] }, 'en') });
  expect([t('a', { case: '0' }), t('a', { case: '1' })]).toEqual(['even #', 'odd #']);
});

test('keys are picked by whole parts', () => {
  const messages = new Map(['order', 'order.title', 'orders.title', 'other'].map((id) => [id, '']));
  expect(pickMessages(messages, ['order']).map(([id]) => id)).toEqual(['order', 'order.title']);
});
