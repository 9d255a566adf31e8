import type { WFormState } from './form-state.js';

const isInSight = (element: Element): boolean => element.getClientRects().length > 0;

/** An error with its control's label before it, for showing away from the control. */
function labelled(control: Element | undefined, error: string): string {
  const labels = control && 'labels' in control && control.labels instanceof NodeList ? control.labels : undefined;
  const label = labels?.[0]?.textContent ?? control?.getAttribute('aria-label');
  return label ? `${label}: ${error}` : error;
}

/** Why a control stops its form, if it is out of sight, as on another tab, and so cannot say that itself. */
export function unseenRefusal(control: EventTarget): string | undefined {
  if (!(control instanceof Element && 'validationMessage' in control) || isInSight(control)) return undefined;
  return labelled(control, String(control.validationMessage));
}

/** Errors that no field in sight shows join the form's message, so that none goes unseen. */
export function withUnseenErrors(state: WFormState, form: HTMLFormElement): WFormState {
  const controls = [...form.elements];
  const unseen = Object.entries(state.errors ?? {}).flatMap(([name, error]) => {
    const named = controls.filter((control) => control.getAttribute('name') === name);
    return named.some((control) => control.closest('.Wt-field') && isInSight(control)) ? [] : labelled(named[0], error);
  });
  return { ...state, values: undefined, message: [state.message ?? [], unseen].flat().join('\n') || undefined };
}
