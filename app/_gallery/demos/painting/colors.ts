// On a page these follow the theme. In a file they are the colour after the comma.
export const INK = 'var(--weft-color-text, #171a2b)';
export const MUTED = 'var(--weft-color-text-muted, #585e75)';
export const LINE = 'var(--weft-color-border-strong, #8a90a6)';
export const PANEL = 'var(--weft-color-surface-muted, #f4f5f9)';
export const ACCENT = 'var(--weft-color-accent, #4340d4)';
export const SOFT = 'var(--weft-color-accent-soft, #ececfe)';
export const ON_ACCENT = 'var(--weft-color-on-accent, #ffffff)';
