import type { ReactNode } from 'react';

/** Two threads woven through two others. */
export function Logo({ className }: { className?: string }): ReactNode {
  return (
    <svg viewBox="0 0 32 32" className={className} aria-hidden="true" fill="none" strokeWidth="4">
      <rect width="32" height="32" rx="8" fill="#4340d4" />
      <path d="M11.5 5v3M11.5 15v12M20.5 5v12M20.5 24v3" stroke="#b3b5ff" />
      <path d="M5 11.5h12M24 11.5h3M5 20.5h3M15 20.5h12" stroke="#fff" />
    </svg>
  );
}
