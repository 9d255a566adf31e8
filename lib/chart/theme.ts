/** The colours of a chart in a file. On a page a chart follows the page's tokens instead. */
export type ChartTheme = 'light' | 'dark';

/** The colours of everything on a chart that is not data, as CSS. */
export interface ChartColors {
  background: string;
  text: string;
  mutedText: string;
  axis: string;
  grid: string;
}

/** A colour that follows a token on a page, and has the theme's own value in a file. */
export function tokenColor(token: string, light: string, dark: string, theme: ChartTheme): string {
  return `var(--weft-color-${token}, ${theme === 'dark' ? dark : light})`;
}

/** The frame's colours in a theme. */
export function chartColors(theme: ChartTheme): ChartColors {
  return {
    background: tokenColor('surface', '#ffffff', '#141726', theme),
    text: tokenColor('text', '#171a2b', '#eceef8', theme),
    mutedText: tokenColor('text-muted', '#585e75', '#a4aac4', theme),
    axis: tokenColor('border-strong', '#8a90a6', '#6b7294', theme),
    grid: tokenColor('chart-grid', '#e9ebf2', '#252a40', theme),
  };
}
