import { ADVANCES, RANGES } from './font-advances.js';
import type { WFont } from './font.js';

type Face = keyof typeof ADVANCES;

/** Advances are thousandths of the font size. */
const MONOSPACE_ADVANCE = 602;
const ESTIMATED_ADVANCE = 900;
const WIDE = /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\u{20000}-\u{3ffff}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;
const ARABIC = /[\u0621-\u064a]/;
const [LAM, TATWEEL] = [0x644, 0x640];
const LAM_ALEF: Record<number, number> = { 0x622: 0xfef5, 0x623: 0xfef7, 0x625: 0xfef9, 0x627: 0xfefb };

const tables = new Map<Face, Map<number, number>>();

function tableOf(face: Face): Map<number, number> {
  let table = tables.get(face);
  if (!table) {
    tables.set(face, (table = new Map()));
    const entries = ADVANCES[face].split(',').values();
    for (const [first, last] of RANGES) {
      for (let code = first; code <= last; code++) {
        const entry = entries.next().value;
        if (entry) table.set(code, parseInt(entry, 36));
      }
    }
    table.set(0xad, 0);
  }
  return table;
}

let arabicForms: Map<number, number[]> | undefined;

/** An Arabic letter's forms: alone, last, and for one that joins on both sides also first and in the middle. */
function formsOf(code: number | undefined): number[] {
  if (!arabicForms) {
    arabicForms = new Map([[TATWEEL, [TATWEEL, TATWEEL, TATWEEL, TATWEEL]]]);
    for (let form = 0xfe80; form <= 0xfef4; form++) {
      const letter = String.fromCharCode(form).normalize('NFKC').charCodeAt(0);
      arabicForms.set(letter, [...(arabicForms.get(letter) ?? []), form]);
    }
  }
  return arabicForms.get(code ?? 0) ?? [];
}

/** Replaces Arabic letters by the forms that they take in their words, which are much narrower. */
function joinArabic(text: string): string {
  const codes = [...text].filter((letter) => !INVISIBLE.test(letter)).map((letter) => letter.codePointAt(0) ?? 0);
  const joined = codes.map((code, at) => {
    const forms = formsOf(code);
    const after = forms.length > 1 && formsOf(codes[at - 1]).length === 4 ? 1 : 0;
    const before = forms.length === 4 && formsOf(codes[at + 1]).length > 1 ? 2 : 0;
    if (codes[at - 1] === LAM && LAM_ALEF[code]) return '';
    const ligature = code === LAM ? LAM_ALEF[codes[at + 1] ?? 0] : undefined;
    return String.fromCodePoint(ligature ? ligature + after : (forms[after + before] ?? code));
  });
  return joined.join('');
}

function estimate(character: string, otherwise: number): number {
  if (INVISIBLE.test(character)) return 0;
  return WIDE.test(character) ? 1000 : EMOJI.test(character) ? 1250 : otherwise;
}

/**
 * The width of one line in the bundled font, from a table. It needs no canvas, so server and browser get the same number.
 * Devices draw without kerning to match it. Characters outside the table get a generous estimate.
 */
export function textWidth(text: string, font: WFont): number {
  const monospace = font.family === 'monospace';
  const bold = font.weight >= 600;
  const sans = tableOf(bold ? 'sansBold' : 'sans');
  const table = font.family === 'serif' ? tableOf(bold ? 'serifBold' : 'serif') : sans;
  let total = 0;
  for (const character of ARABIC.test(text) ? joinArabic(text) : text) {
    const code = character.codePointAt(0) ?? 0;
    if (monospace) total += code < 0x80 ? MONOSPACE_ADVANCE : estimate(character, MONOSPACE_ADVANCE);
    else total += table.get(code) ?? sans.get(code) ?? estimate(character, ESTIMATED_ADVANCE);
  }
  return (total * font.size) / 1000;
}
