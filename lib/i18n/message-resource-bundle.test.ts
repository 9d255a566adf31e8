import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { WLocale } from '../core/locale.js';
import { builtinFolder, bundlesAt, filesOfBundle } from './bundle-files.js';
import { createTr, WMessageResourceBundle } from './index.js';
import { bundleWith, ENGLISH, folderWith, POLISH, xml } from './testing/folder.js';

const trOf = (strings, locale) => createTr(new WLocale(locale, { strings }));

test('each key falls back by itself, from region to language to default', () => {
  const bundle = bundleWith({
    'shop.xml': xml({ a: 'a', b: 'b', c: 'c' }),
    'shop_nl.xml': xml({ a: 'a nl', b: 'b nl', d: 'd nl' }),
    'shop_nl-BE.xml': xml({ a: 'a be' }),
  });
  expect([...'abcde'].map((key) => trOf(bundle, 'nl-BE')(key))).toEqual(['a be', 'b nl', 'c', 'd nl', '??e??']);
  expect(bundle.resolveKey('nl_be', 'a')).toBe('a be');
  expect(bundle.resolveKey('', 'd')).toBeUndefined();
  expect(bundle.resolveKey('../shop_nl', 'a')).toBe('a');
});

test('the first bundle that has a key wins, also over the toolkit', () => {
  const folder = folderWith({
    'one.xml': xml({ a: 'one' }),
    'two.xml': xml({ a: 'two', b: 'two', 'Wt.WValidator.Invalid': 'Fill it in' }),
  });
  const bundle = new WMessageResourceBundle();
  bundle.use(path.join(folder, 'one'));
  bundle.use(path.join(folder, 'two.xml'));
  bundle.useBuiltin();
  expect(['a', 'b', 'Wt.WValidator.Invalid'].map((key) => bundle.resolveKey('en', key))).toEqual([
    'one',
    'two',
    'Fill it in',
  ]);
});

test('an underscore in a name is not always a locale', () => {
  const folder = folderWith({
    'my.xml': '',
    'my_app.xml': '',
    'my_app_pt_BR.xml': '',
    'my_app_nl.xml': '',
    'my_strings_zh-Hant.xml': '',
    'user_id.xml': '',
  });
  expect(bundlesAt(folder).map((bundle) => path.basename(bundle))).toEqual(['my', 'my_app', 'my_strings', 'user']);
  expect([...filesOfBundle(path.join(folder, 'my_app')).keys()]).toEqual(['', 'nl', 'pt-br']);
  expect([...filesOfBundle(path.join(folder, 'user_id')).keys()]).toEqual(['']);
});

test('a message may have plural cases in one language and one form in another', () => {
  const bundle = bundleWith({
    'a.xml': xml({ files: 'Files: {1}', dogs: ['{1} dog', '{1} dogs'] }, ENGLISH),
    'a_pl.xml': xml({ files: ['{1} plik', '{1} pliki', '{1} plików'] }, POLISH),
  });
  const [english, polish] = [trOf(bundle, 'en'), trOf(bundle, 'pl')];
  expect([english.trn('files', 5), english('files', 5)]).toEqual(['Files: 5', 'Files: 5']);
  expect([polish.trn('files', 22), polish('files', 5), polish.trn('files', -1)]).toEqual([
    '22 pliki',
    '5 plików',
    '-1 plik',
  ]);
  expect(polish.trn('dogs', 5), 'a fallback follows the rule of its own file').toBe('5 dogs');
});

test('arguments are text, and are not expanded again', () => {
  const tr = trOf(
    bundleWith({ 'a.xml': xml({ use: "Use '{1}'", two: '\n  {2} <b>&amp;</b>\n  {1} ${name} # {\n' }) }),
    'en',
  );
  expect(tr('use', 'dd/MM')).toBe("Use 'dd/MM'");
  expect(tr('two', '{2} $&', '<i>&amp;')).toBe('<i>&amp; & {2} $& ${name} # {');
});

test('refresh reads again, and hibernate forgets only what may leave memory', () => {
  const folder = folderWith({ 'kept.xml': xml({ kept: 'old' }), 'freed.xml': xml({ freed: 'old' }) });
  const bundle = new WMessageResourceBundle();
  bundle.use(path.join(folder, 'kept'));
  bundle.use(path.join(folder, 'freed'), false);
  const read = () => ['kept', 'freed'].map((key) => bundle.resolveKey('nl', key));
  expect(read()).toEqual(['old', 'old']);

  writeFileSync(path.join(folder, 'kept_nl.xml'), xml({ kept: 'new' }));
  writeFileSync(path.join(folder, 'freed.xml'), xml({ freed: 'new' }));
  expect(read()).toEqual(['old', 'old']);
  bundle.hibernate();
  expect(read()).toEqual(['old', 'new']);
  bundle.refresh();
  expect(read()).toEqual(['new', 'new']);
});

test('a path without files and a file over the limit are refused', () => {
  expect(() => new WMessageResourceBundle().use('no/such/bundle')).toThrow(/no messages at .*bundle/);
  expect(() => bundleWith({ 'big.xml': ' '.repeat(8 * 1024 * 1024 + 1) }).resolveKey('', 'a')).toThrow(
    /big\.xml:1: .*over the limit/,
  );
});

test("the toolkit's strings ship in eight languages", () => {
  const bundles = bundlesAt(builtinFolder());
  expect(bundles.length).toBeGreaterThan(0);
  for (const bundle of bundles)
    expect([...filesOfBundle(bundle).keys()].sort()).toEqual(['', 'ar', 'de', 'es', 'fr', 'nl', 'pl', 'zh']);
});
