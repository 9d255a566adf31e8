import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withPainting } from './with-painting.js';

test('adds Skia and the fonts, and keeps what the config had', () => {
  const config = withPainting({
    env: { OWN: '1' },
    serverExternalPackages: ['pg', '@napi-rs/canvas'],
    outputFileTracingIncludes: { '/**': ['data/*'], '/report': ['logo.png'] },
  });
  expect(config.serverExternalPackages).toEqual(['pg', '@napi-rs/canvas']);
  expect(config.env).toEqual({ OWN: '1', WEFT_FONT_FOLDER: 'node_modules/dejavu-fonts-ttf/ttf' });
  expect(config.outputFileTracingIncludes?.['/report']).toEqual(['logo.png']);
  const [own, ...fonts] = config.outputFileTracingIncludes!['/**']!;
  expect(own).toBe('data/*');
  expect(fonts.filter((font) => existsSync(font))).toHaveLength(12);
});
