'use client';

import { useId, useRef, type ReactNode } from 'react';
import type { MessageKey } from '../../lib/core/message-key.js';
import { useTr } from '../text/use-tr.js';
import { classNames } from '../widget/widget-attributes.js';
import { WDialogButton } from './dialog-button.js';
import { DialogIsland } from './dialog-island.js';
import type { DialogCode } from './dialog-types.js';
import type { StandardButton, WMessageBoxProps } from './message-box.js';

const BUTTONS: Record<StandardButton, [label: MessageKey, result: DialogCode]> = {
  ok: ['Wt.WMessageBox.Ok', 'accepted'],
  cancel: ['Wt.WMessageBox.Cancel', 'rejected'],
  yes: ['Wt.WMessageBox.Yes', 'accepted'],
  no: ['Wt.WMessageBox.No', 'rejected'],
  yesAll: ['Wt.WMessageBox.YesToAll', 'accepted'],
  noAll: ['Wt.WMessageBox.NoToAll', 'rejected'],
  abort: ['Wt.WMessageBox.Abort', 'rejected'],
  retry: ['Wt.WMessageBox.Retry', 'accepted'],
  ignore: ['Wt.WMessageBox.Ignore', 'accepted'],
};

const CIRCLE = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';
const ICONS = {
  information: `${CIRCLE}M12 11.5V16M12 8v.01`,
  question: `${CIRCLE}M9.6 9.6a2.4 2.4 0 1 1 3.6 2.1c-.8.5-1.2.9-1.2 1.6M12 16.5v.01`,
  warning: 'M12 3.5 2.5 20h19zM12 10v4M12 17v.01',
  critical: `${CIRCLE}M9 9l6 6M15 9l-6 6`,
};

function checkButtons(buttons: readonly StandardButton[], named: (StandardButton | null | undefined)[]): void {
  const unknown = buttons.find((button) => !Object.hasOwn(BUTTONS, button));
  if (unknown) throw new RangeError(`WMessageBox has no button "${unknown}". Use ${Object.keys(BUTTONS).join(', ')}.`);
  const absent = named.find((button) => button && !buttons.includes(button));
  if (absent) throw new RangeError(`WMessageBox's default or escape button is "${absent}". Add it to buttons.`);
}

function usualEscapeButton(buttons: readonly StandardButton[]): StandardButton | null {
  const preferred: (StandardButton | undefined)[] = ['cancel', 'no', buttons.length === 1 ? buttons[0] : undefined];
  return preferred.find((button) => button && buttons.includes(button)) ?? null;
}

/** A message box in the browser. */
export function MessageBoxIsland(props: WMessageBoxProps): ReactNode {
  const { text, children, icon, buttons = ['ok'], labels, defaultButton, escapeButton, onFinished, ...dialog } = props;
  const tr = useTr();
  const textId = useId();
  const pressed = useRef<StandardButton>(null);
  checkButtons(buttons, [defaultButton, escapeButton]);
  const main = defaultButton ?? buttons.find((button) => BUTTONS[button][1] === 'accepted') ?? buttons[0];
  const escape = escapeButton === undefined ? usualEscapeButton(buttons) : escapeButton;

  return (
    <DialogIsland
      sizeGrip={false}
      {...dialog}
      className={classNames('Wt-msgbox', dialog.className)}
      attributes={{ role: 'alertdialog', 'aria-describedby': textId, ...dialog.attributes }}
      onEscape={(handle) => {
        if (!escape) return;
        pressed.current = escape;
        handle.done(BUTTONS[escape][1]);
      }}
      onFinished={(result) => {
        // `beforeDone` may have turned down the last press, and the box then ended in another way.
        const button = pressed.current && BUTTONS[pressed.current][1] === result ? pressed.current : null;
        pressed.current = null;
        onFinished?.(result, button);
      }}
      footer={buttons.map((button) => (
        <WDialogButton
          key={button}
          result={BUTTONS[button][1]}
          isDefault={button === main}
          onClick={() => (pressed.current = button)}
        >
          {labels?.[button] ?? tr(BUTTONS[button][0])}
        </WDialogButton>
      ))}
    >
      {icon && (
        <svg className="Wt-msgbox-icon" data-icon={icon} viewBox="0 0 24 24" aria-hidden>
          <path d={ICONS[icon]} />
        </svg>
      )}
      <div id={textId} className="Wt-msgbox-text">
        {text}
        {children}
      </div>
    </DialogIsland>
  );
}
