'use client';

import { Check, Copy } from 'lucide';
import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { Icon } from './icon';

const CONFIRMATION_MILLISECONDS = 2000;

/** Copies the code of the figure that it is in. Where the clipboard is closed, it selects the code instead. */
export function CopyButton({ label, copiedLabel }: { label: string; copiedLabel: string }): ReactNode {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy({ currentTarget }: MouseEvent): Promise<void> {
    const code = currentTarget.closest('figure')?.querySelector('pre');
    if (!code) return;
    try {
      await navigator.clipboard.writeText(`${code.textContent}\n`);
      setCopied(true);
    } catch {
      getSelection()?.selectAllChildren(code);
    }
  }

  return (
    <button
      type="button"
      onClick={copy}
      className="icon-button h-8 w-auto shrink-0 gap-1.5 px-2 text-xs font-medium noscript:hidden"
    >
      <Icon of={copied ? Check : Copy} className="size-3.5" />
      <span aria-live="polite">{copied ? copiedLabel : label}</span>
    </button>
  );
}
