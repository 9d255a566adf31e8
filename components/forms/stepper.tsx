import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useTr } from '../text/use-tr.js';

interface StepperProps {
  /** The id of the input that it steps. */
  inputId: string;
  canIncrease: boolean;
  canDecrease: boolean;
  onStep: (direction: number) => void;
}

const FIRST_REPEAT_MSECS = 400;
const REPEAT_MSECS = 60;

/** The up and down buttons of a field. Holding one repeats it. They take no focus: the arrow keys do the same. */
export function Stepper({ inputId, canIncrease, canDecrease, onStep }: StepperProps): ReactNode {
  const tr = useTr();
  const [held, setHeld] = useState(0);
  const repeat = useEffectEvent(() => ((held > 0 ? canIncrease : canDecrease) ? onStep(held) : setHeld(0)));
  useEffect(() => {
    if (held === 0) return;
    let timer = setTimeout(function again() {
      repeat();
      timer = setTimeout(again, REPEAT_MSECS);
    }, FIRST_REPEAT_MSECS);
    return () => clearTimeout(timer);
  }, [held]);

  const button = (direction: number, enabled: boolean, label: string, path: string): ReactNode => (
    <button
      type="button"
      className="Wt-control-button"
      tabIndex={-1}
      aria-label={label}
      aria-controls={inputId}
      disabled={!enabled}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={(event) => {
        if (event.button !== 0 || !enabled) return;
        // On a touch screen, focus would bring up the keyboard.
        if (event.pointerType === 'mouse') document.getElementById(inputId)?.focus();
        onStep(direction);
        setHeld(direction);
      }}
      onPointerUp={() => setHeld(0)}
      onPointerLeave={() => setHeld(0)}
      onContextMenu={(event) => held !== 0 && event.preventDefault()}
      // A screen reader clicks without a pointer.
      onClick={(event) => event.detail === 0 && onStep(direction)}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={path} />
      </svg>
    </button>
  );

  return (
    <>
      {button(-1, canDecrease, tr('Weft.WSpinBox.Decrease'), 'M3.5 8h9')}
      {button(1, canIncrease, tr('Weft.WSpinBox.Increase'), 'M3.5 8h9M8 3.5v9')}
    </>
  );
}

/** The steps that a key stands for, if any. */
export function stepsOfKey({
  key,
  altKey,
  ctrlKey,
  metaKey,
}: {
  key: string;
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
}): number | undefined {
  const steps: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
  return altKey || ctrlKey || metaKey ? undefined : steps[key];
}
