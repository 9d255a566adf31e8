import type { Translator } from '../../lib/i18n/translator.js';
import { labelText } from '../widget/item.js';
import type { WPopupMenuEntry, WPopupMenuItem } from './popup-menu-types.js';

/** The check marks that a menu remembers: a boolean for an item's key, and the checked item's key for a group. */
export type Checks = ReadonlyMap<string, string | boolean>;

/** An item as it is shown. */
export interface MenuRow<Data> {
  /** Names the item in the whole menu, and stays the same when others come and go. */
  key: string;
  item: WPopupMenuItem<Data>;
  text: string;
  /** Undefined for an item that is not checkable. */
  checked: boolean | undefined;
}

/** The items between two separators or headers. */
export interface MenuSection<Data> {
  header?: string;
  /** Whether a line comes before it. */
  separated: boolean;
  rows: MenuRow<Data>[];
}

const groupKey = (group: string): string => `group ${group}`;

function isChecked<Data>(item: WPopupMenuItem<Data>, key: string, checks: Checks): boolean | undefined {
  const { checked, defaultChecked, checkable, group } = item;
  if (checked !== undefined) return checked;
  if (!checkable && defaultChecked === undefined && group === undefined) return undefined;
  const remembered = checks.get(group === undefined ? key : groupKey(group));
  return remembered === undefined ? Boolean(defaultChecked) : remembered === true || remembered === key;
}

/** What one list shows. Hidden entries are left out, and so are lines and headers that then have nothing after them. */
export function menuSections<Data>(
  entries: readonly WPopupMenuEntry<Data>[],
  parentKey: string,
  checks: Checks,
  tr: Translator,
): MenuSection<Data>[] {
  const sections: MenuSection<Data>[] = [];
  const uses = new Map<string, number>();
  let next: MenuSection<Data> = { separated: false, rows: [] };
  for (const entry of entries) {
    if (entry.hidden) continue;
    if ('separator' in entry) {
      next = { separated: sections.length > 0, rows: [] };
    } else if ('sectionHeader' in entry) {
      next = {
        header: labelText(entry.sectionHeader, tr),
        separated: next.separated && next.rows.length === 0,
        rows: [],
      };
    } else {
      const text = labelText(entry.label, tr);
      const name = entry.id ?? text;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      const key = parentKey + JSON.stringify([name, uses.get(name)]);
      if (next.rows.length === 0) sections.push(next);
      next.rows.push({ key, item: entry, text, checked: isChecked(entry, key, checks) });
    }
  }
  return sections;
}

/** The item as listeners get it after a choice, and the check marks from then on. */
export function chooseRow<Data>({ key, item, checked }: MenuRow<Data>, checks: Checks): [WPopupMenuItem<Data>, Checks] {
  if (checked === undefined) return [item, checks];
  if (item.group !== undefined) return [{ ...item, checked: true }, new Map(checks).set(groupKey(item.group), key)];
  return [{ ...item, checked: !checked }, new Map(checks).set(key, !checked)];
}
