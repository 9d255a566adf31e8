import type { ReactNode } from 'react';
import type { FieldParts } from './use-field.js';

interface FieldFrameProps {
  parts: FieldParts;
  /** The control. */
  children: ReactNode;
}

/** A control with its label, hint and error. All are spans, since a browser ends a paragraph at the first `<div>` in it. */
export function FieldFrame({ parts, children }: FieldFrameProps): ReactNode {
  const { root, inputId, label, description, error, mandatory } = parts;
  return (
    <span {...root}>
      {label != null && (
        <label htmlFor={inputId} className="Wt-field-label" data-mandatory={mandatory || undefined}>
          {label}
        </label>
      )}
      {children}
      {description != null && (
        <span id={`${inputId}-description`} className="Wt-field-description">
          {description}
        </span>
      )}
      <span id={`${inputId}-error`} className="Wt-field-error" aria-live="polite">
        {error}
      </span>
    </span>
  );
}
