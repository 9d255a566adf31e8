import type { ReactNode } from 'react';

/** Carries parameters through a form, which would otherwise replace the whole query of the URL. */
export function HiddenFields({ params }: { params: URLSearchParams | undefined }): ReactNode {
  return [...(params ?? [])].map(([name, value], position) => (
    <input key={position} type="hidden" name={name} value={value} />
  ));
}
