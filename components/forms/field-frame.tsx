import type { ReactNode } from 'react';
import type { FieldParts } from './use-field.js';

interface FieldFrameProps {
  parts: FieldParts;
  /** The control. */
  children: ReactNode;
}

/** A control with its label, hint and error. */
export function FieldFrame({ parts, children }: FieldFrameProps): ReactNode {
  const { root, inputId, label, description, error, mandatory } = parts;
  return (
    <div {...root}>
      {label != null && (
        <label htmlFor={inputId} className="Wt-field-label" data-mandatory={mandatory || undefined}>
          {label}
        </label>
      )}
      {children}
      {description != null && (
        <div id={`${inputId}-description`} className="Wt-field-description">
          {description}
        </div>
      )}
      <div id={`${inputId}-error`} className="Wt-field-error" aria-live="polite">
        {error}
      </div>
    </div>
  );
}
