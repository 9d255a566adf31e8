/** The package with the fonts that raster images and PDFs are drawn in. They are in its folder `ttf`. */
export const FONT_PACKAGE = 'dejavu-fonts-ttf';

const faces = (family: string, slant: string): string[] =>
  ['', '-Bold', `-${slant}`, `-Bold${slant}`].map((face) => `${family}${face}.ttf`);

/** The files of each generic family. The paint devices read them, and `withWeft` deploys them. */
export const BUNDLED_FONTS = {
  sansSerif: faces('DejaVuSans', 'Oblique'),
  serif: faces('DejaVuSerif', 'Italic'),
  monospace: faces('DejaVuSansMono', 'Oblique'),
};
