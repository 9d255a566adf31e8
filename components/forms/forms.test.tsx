import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import {
  WDate,
  WDateValidator,
  WDoubleValidator,
  WIntValidator,
  WLocale,
  WString,
  WValidator,
} from '../../lib/core/index.js';
import { createTr } from '../../lib/i18n/translator.js';
import { MessageProvider } from '../text/message-provider.js';
import { visitorTimeZone } from '../time/index.js';
import { checkSubmission, submittedLocale } from './form-submission.js';
import { WDateEdit, WPushButton, WSpinBox, WTimeEdit } from './index.js';

function dataOf(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

describe('a submission', () => {
  const tr = createTr(new WLocale('nl'));
  const rules = {
    weight: new WDoubleValidator(),
    day: new WDateValidator(),
    note: new WValidator({ mandatory: true }),
  };

  test('has typed values, read in its language', () => {
    const form = checkSubmission(
      dataOf([
        ['weight', '1,5'],
        ['day', '2024-03-10'],
        ['note', 'a\r\nb'],
      ]),
      rules,
      tr,
    );
    expect([form.valid, form.values]).toEqual([true, { weight: 1.5, day: new WDate(2024, 3, 10), note: 'a\nb' }]);
    expect(form.accept(new WString('{1}').arg('done'))).toEqual({ status: 'accepted', message: 'done' });
  });

  test('counts a file as empty, and sends back neither it nor a password', () => {
    const data = dataOf([
      ['note', new Blob(['x'])],
      ['tag', 'a'],
      ['tag', 'b'],
      ['__proto__', 'c'],
      ['pin', '1'],
      ['weft-secret', 'pin'],
      ['$ACTION_KEY', 'k'],
    ]);
    const form = checkSubmission(data, rules, tr);
    const { errors, values } = form.reject({ day: 'Closed', weight: undefined });
    expect([form.valid, form.values.weight, errors]).toEqual([
      false,
      null,
      { note: '??Wt.WValidator.Invalid??', day: 'Closed' },
    ]);
    expect(Object.entries(values)).toEqual([
      ['tag', ['a', 'b']],
      ['__proto__', ['c']],
    ]);
  });

  test('takes only a real language, and a cookie only a real zone', () => {
    expect(['nl-be', '../x', ''].map((name) => submittedLocale(dataOf([['weft-locale', name]])))).toEqual([
      'nl-BE',
      undefined,
      undefined,
    ]);
    expect(['Asia/Tokyo', 'Nowhere', ''].map((value) => visitorTimeZone({ get: () => ({ value }) }))).toEqual([
      'Asia/Tokyo',
      undefined,
      undefined,
    ]);
  });
});

test.each([
  [<WDateEdit value="10/03/2024" />, 'Write it as 2024-03-10'],
  [<WTimeEdit bottom="2pm" />, 'Write it as 14:05'],
  [<WDateEdit validator={new WDateValidator()} format="d/M/yy" />, 'Put that setting in the validator'],
  [<WSpinBox validator={new WIntValidator()} maximum={3} />, 'Put that setting in the validator'],
  [<WSpinBox singleStep={0} />, 'Give a number above 0'],
])('wrong props %# say what to do', (field, message) => {
  const page = (
    <MessageProvider locale="en" timeZone="UTC" entries={[]}>
      {field}
    </MessageProvider>
  );
  expect(() => renderToStaticMarkup(page)).toThrow(message);
});

test('a link button leads nowhere if it is disabled or would run a script', () => {
  for (const props of [{ href: '/a', disabled: true }, { href: ' javascript:alert(1)' }]) {
    expect(renderToStaticMarkup(<WPushButton {...props}>Go</WPushButton>)).toMatch(
      /^<a class="[^"]*" role="link" aria-disabled="true">Go/,
    );
  }
});
