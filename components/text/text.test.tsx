import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { WString } from '../../lib/core/string.js';
import { WCheckBox, WDateEdit, WLineEdit, WSpinBox, WTextArea, WTimeEdit } from '../forms/index.js';
import { WTemplate, WText } from './index.js';
import { MessageProvider } from './message-provider.js';

/** The HTML inside the widget's root element. */
function html(node, messages = {}) {
  const page = (
    <MessageProvider locale="en" timeZone="UTC" entries={Object.entries(messages)}>
      {node}
    </MessageProvider>
  );
  return renderToStaticMarkup(page).replace(/^(<link[^>]*>)*<\w+[^>]*>|<\/\w+>$/g, '');
}
const xhtml = (text, ...args) => html(<WText text={text} textFormat="xhtml" args={args} />);

describe('WText', () => {
  test('markup is real, and arguments are text', () => {
    const messages = { a: '<a href="/x" title="T">{1}</a><br/>', b: "l'<b>eau</b> {1} { # ${name}" };
    expect(html(<WText message="a" args={['<i>']} />, messages)).toBe('<a href="/x" title="T">&lt;i&gt;</a><br/>');
    expect(html(<WText message="b" args={['{2}', 'no']} />, messages)).toBe('l&#x27;<b>eau</b> {2} { # ${name}');
  });

  test('a string is plain unless it is said to be XHTML, and a count picks the plural case', () => {
    expect(html(<WText text={'<b>&amp;</b>'} />)).toBe('&lt;b&gt;&amp;amp;&lt;/b&gt;');
    expect(html(<WText message="a" count={2} />, { a: { rule: 'n != 1', cases: ['one', '<b>{1}</b>'] } })).toBe(
      '<b>2</b>',
    );
  });

  test.each([
    ['a<script>alert(1)</script>b', 'ab'],
    ['<b onclick="x()" ONMOUSEOVER=x class="c">a</b>', '<b class="c">a</b>'],
    ['<a href=" Java&#9;Script:x()">a</a>', '<a>a</a>'],
    ['<a href="data:text/html,x">a</a>', '<a>a</a>'],
    ['<iframe src="/x">a</iframe><style>b{}</style><svg><script>x</script></svg>', ''],
    [
      '<form action="javascript:x"><button formaction="javascript:x">a</button></form>',
      '<form><button>a</button></form>',
    ],
    ['<blink>a</blink> 1 < 2', 'a 1 &lt; 2'],
    ['<p style="text-align: center; --x: 1">a</p>', '<p style="text-align:center;--x:1">a</p>'],
    [
      '<table>\n<tr>\n<td colspan="2">a</td></tr></table>',
      '<table><tbody><tr><td colSpan="2">a</td></tr></tbody></table>',
    ],
    ['<p><ul><li>a</li></ul></p>', '<div><ul><li>a</li></ul></div>'],
    ['<ol reversed><li>a<ul><li>b</ul><li>c</ol>', '<ol reversed=""><li>a<ul><li>b</li></ul></li><li>c</li></ol>'],
    [
      '<table><tr><th>a<td>b<tr><td>c</table>',
      '<table><tbody><tr><th>a</th><td>b</td></tr><tr><td>c</td></tr></tbody></table>',
    ],
    ['<input readonly="readonly" maxlength="3"/>', '<input readOnly="" maxLength="3"/>'],
    [
      '<select><option>a<option selected>b</select>',
      '<select><option>a</option><option selected="">b</option></select>',
    ],
  ])('%s', (source, shown) => {
    expect(xhtml(source)).toBe(shown);
  });

  test('a line break that opens a <pre> is dropped from the source, and kept from an argument', () => {
    expect(xhtml('<pre>\na\n{1}</pre>', 'b')).toBe('<pre>a\nb</pre>');
    expect(xhtml('<pre>{1}</pre>', '\nb')).toBe('<pre><span>\nb</span></pre>');
  });

  test('an argument cannot make a script link, an attribute or a style rule', () => {
    expect(xhtml('<a href="{1}">a</a>', 'javascript:x()')).toBe('<a>a</a>');
    expect(xhtml('<b title="{1}">a</b>', '" onclick="x')).toBe('<b title="&quot; onclick=&quot;x">a</b>');
    expect(xhtml('<b style="color: {1}; width: {2}">a</b>', 'red; position: fixed', '1px')).toBe(
      '<b style="width:1px">a</b>',
    );
  });

  test('no mix of markup gives a script, or fails', () => {
    const pieces = [
      '<',
      '>',
      '</',
      '/>',
      '"',
      "'",
      '=',
      ' ',
      'a',
      'img',
      'script',
      '<a ',
      '<p>',
      'href=',
      'src=',
      'onerror=',
      'javascript:',
      '<!--',
      '-->',
      '&#106;',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' }), (parts) => {
        for (const tag of xhtml(parts.join('')).match(/<[^>]*>/g) ?? []) {
          expect(tag.replace(/"(?!\s*javascript:)[^"]*"/g, '')).not.toMatch(/script|\son/i);
        }
      }),
      { numRuns: 2000 },
    );
  });

  test('deep nesting is flattened, and keeps its text', () => {
    expect(xhtml(`${'<b>'.repeat(50_000)}a`)).toContain('a');
  });
});

describe('WTemplate', () => {
  const template = (text, props = {}, messages = {}) => html(<WTemplate text={text} {...props} />, messages);

  test('binds nodes, and keeps strings as text', () => {
    const bindings = { node: <i className="own">n</i>, text: '<b>${node}{1}', none: null, string: new WString('<s>') };
    expect(
      template('${node class="wide"}|${text}|${none}|${missing}|${constructor}|$${text}|{1}', {
        bindings,
        args: ['${node}'],
      }),
    ).toBe('<i class="own wide">n</i>|&lt;b&gt;${node}{1}||??missing??|??constructor??|${text}|${node}');
    expect(template('${string}', { bindings })).toContain('&lt;s&gt;');
  });

  test('fills attributes, and checks a bound link', () => {
    const bindings = { field: <input id="f1" />, url: 'javascript:x', kind: 'warm' };
    expect(
      template(
        '<label for="${id:field}" class="${kind}" title="${tr:t}"><a href="${url}">a</a></label>',
        { bindings },
        { t: '<b>T</b>' },
      ),
    ).toBe('<label for="f1" class="warm" title="T"><a>a</a></label>');
  });

  test.each([WCheckBox, WDateEdit, WLineEdit, WSpinBox, WTextArea, WTimeEdit])(
    'field %# fits a paragraph, and a label finds its control',
    (Field) => {
      const bindings = { field: <Field id="frame" inputId="control" description="Hint" /> };
      const shown = template('<p><label for="${id:field}">a</label>${field}</p>', { bindings });
      expect(shown).toMatch(/^<p><label for="control">.*<(input|textarea) [^>]*id="control"/);
      expect(shown).not.toContain('<div');
    },
  );

  test('tr shows a message, and block includes a template', () => {
    const messages = { hello: '<b>{1}</b> ${name}', row: '<i>{1}: ${name}</i>', loop: '${block:loop}' };
    expect(template('${tr:hello "big world"}', {}, messages)).toContain('<b>big world</b> ${name}');
    expect(template("${block:row 'Name'}", { bindings: { name: 'x' } }, messages)).toBe('<i>Name: x</i>');
    expect(() => template('${block:loop}', {}, messages)).toThrow(/limit of 8/);
  });

  test('conditions nest, and work in attributes', () => {
    const text = '${<a>}A${<if:b>}<b>B</b>${</if:b>}${</a>}<i class="x${<a>} y${</a>}">z</i>';
    expect(template(text, { conditions: { a: true, 'if:b': true } })).toBe('A<b>B</b><i class="x y">z</i>');
    expect(template(text, { conditions: { a: true } })).toBe('A<i class="x y">z</i>');
    expect(template(text, { conditions: { 'if:b': true } })).toBe('<i class="x">z</i>');
    expect(() => template('${<a>}x')).toThrow(/never closed/);
    expect(() => template('${<a>}x${</b>}')).toThrow(/does not close/);
  });
});

test('an island outside WApplication says what to add', () => {
  expect(() => renderToStaticMarkup(<WText text="a" />)).toThrow(/<WApplication>/);
});
