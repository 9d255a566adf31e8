'use client';

import { Component, Suspense, use, useMemo, type ReactElement, type ReactNode } from 'react';
import { isRedirect } from '../forms/redirect.js';
import { MessageScopeContext } from '../text/message-scope.js';
import { ExecutionContext, type Execution } from './dialog-context.js';
import { DialogHostContext } from './dialog-host.js';
import type { DialogCode } from './dialog-types.js';
import { MessageBoxIsland } from './message-box-island.js';
import type { StandardButton, WMessageBoxProps } from './message-box.js';

/** Shows dialogs from code, with no state or ref for them in the caller. */
export interface WDialogs {
  /** Shows an element that is, or renders, a `WDialog`, and resolves with its result when it has closed. */
  exec(dialog: ReactElement): Promise<DialogCode>;
  /** Shows a `WMessageBox`, and resolves with the button that was pressed, or null if it closed without one. */
  messageBox(props: WMessageBoxProps): Promise<StandardButton | null>;
}

/** Hands an error in a dialog to the code that awaits it. The host is outside the error boundaries of the page. */
class Failure extends Component<{ onError: (error: unknown) => void; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

let executions = 0;

/** `await dialogs.exec(<ConfirmDelete />)`. The dialog sees the caller's messages, and the contexts around `WApplication`. */
export function useDialogs(): WDialogs {
  const setShown = use(DialogHostContext);
  const messages = use(MessageScopeContext);
  if (!setShown) throw new Error('useDialogs needs <WApplication> around the body of the root layout.');

  return useMemo(() => {
    const exec = (dialog: ReactElement): Promise<DialogCode> =>
      new Promise((resolve, reject) => {
        const key = String(++executions);
        const execution: Execution = { resolve, remove: () => setShown((all) => all.filter((one) => one.key !== key)) };
        const fail = (error: unknown): void => {
          // Next is already following a server action's redirect, and would follow it again if nobody caught it.
          if (isRedirect(error) && 'handled' in error) resolve('rejected');
          else reject(error);
          execution.remove();
        };
        const element = (
          <Failure key={key} onError={fail}>
            <MessageScopeContext value={messages}>
              <ExecutionContext value={execution}>
                <Suspense>{dialog}</Suspense>
              </ExecutionContext>
            </MessageScopeContext>
          </Failure>
        );
        setShown((all) => [...all, element]);
      });

    async function messageBox(props: WMessageBoxProps): Promise<StandardButton | null> {
      let pressed: StandardButton | null = null;
      const onFinished: WMessageBoxProps['onFinished'] = (result, button) => {
        pressed = button;
        props.onFinished?.(result, button);
      };
      await exec(<MessageBoxIsland {...props} onFinished={onFinished} />);
      return pressed;
    }

    return { exec, messageBox };
  }, [setShown, messages]);
}
