import { BookOpen, Braces, LifeBuoy, Rocket } from 'lucide';
import type { WMenuEntry } from 'next-weft/components/menu';
import { Icon } from '@/_site/icon';

export const HANDBOOK_PATH = '/gallery/menus/routed';

// The paths are the same in every language; only the labels change.
export const handbookItems: WMenuEntry[] = [
  { label: { key: 'demo.handbook.start' }, pathComponent: '', icon: <Icon of={Rocket} /> },
  {
    label: { key: 'demo.handbook.guides' },
    pathComponent: 'guides',
    icon: <Icon of={BookOpen} />,
    items: [
      { label: { key: 'demo.handbook.install' }, pathComponent: 'install' },
      { label: { key: 'demo.handbook.deploy' }, pathComponent: 'deploy' },
    ],
  },
  { sectionHeader: { key: 'demo.handbook.reference' } },
  {
    label: 'API',
    icon: <Icon of={Braces} />,
    selectable: false,
    items: [{ label: 'Item models' }, { label: 'Version 1.2', pathComponent: 'v1.2' }],
  },
  { label: { key: 'demo.handbook.support' }, icon: <Icon of={LifeBuoy} />, disabled: true },
];
