import {
  use,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type FocusEvent,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { WValidator } from '../../lib/core/validators/validator.js';
import { useTr } from '../text/use-tr.js';
import { classNames, widgetAttributes, type WWidgetAttributes } from '../widget/widget-attributes.js';
import type { Sent, WFieldProps } from './field-props.js';
import { FormStateContext } from './form-context.js';
import { entryFor, type WFormState } from './form-state.js';

/** The elements that a field can be built on. */
export type FieldElement = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What stands around a field's control. */
export interface FieldParts {
  root: WWidgetAttributes;
  inputId: string;
  label: ReactNode;
  description: ReactNode;
  error: string | undefined;
  mandatory: boolean;
}

interface Field<Control> {
  ref: RefObject<Control | null>;
  parts: FieldParts;
  /** The attributes and handlers that every control has. */
  control: { id: string; onBlur: (event: FocusEvent<Control>) => void };
  /** Says that the user changed the field. */
  noteEdit: () => void;
}

interface FieldOptions<Control> {
  /** The class of the root element. */
  className: string;
  validators: (WValidator | undefined)[];
  /** What the field would submit now. */
  text: string;
  /** Called just before the field's form is reset. */
  onReset: (control: Control) => void;
}

/** Waits for the end of a click, since a message that appears in the middle of one would move its target away. */
function afterPress(then: () => void): void {
  if (!document.querySelector(':active')) return then();
  const listening = new AbortController();
  const finish = (): void => {
    listening.abort();
    then();
  };
  for (const type of ['mouseup', 'dragend', 'keyup'])
    window.addEventListener(type, finish, { capture: true, signal: listening.signal });
}

function isFirstInvalid(control: FieldElement): boolean {
  const others = [...(control.form?.elements ?? [control])];
  return others.find((element) => element.matches(':is(input, textarea, select):invalid')) === control;
}

/**
 * What all fields share: validation, the label's and messages' ids, and the errors of a WForm. The validator's message
 * shows once the user has left an edited field or tried to submit; the server's goes away with the next edit.
 */
export function useField<Control extends FieldElement>(
  props: Sent<WFieldProps<Control>>,
  options: FieldOptions<Control>,
): Field<Control> {
  const { name, label, description, disabled, form, autoFocus, onFocus, onBlur, onKeyDown, ref: handle } = props;
  const tr = useTr();
  const ownId = useId();
  const inputId = props.inputId ?? ownId;
  const ref = useRef<Control>(null);
  useImperativeHandle<Control | null, Control | null>(handle, () => ref.current, []);
  const formState = use(FormStateContext);
  const [stage, setStage] = useState<'untouched' | 'edited' | 'judged'>('untouched');
  const [outdated, setOutdated] = useState<WFormState>();

  const validators = [...options.validators, props.mandatory ? new WValidator({ mandatory: true }) : undefined];
  const refusal = validators
    .map((validator) => validator?.validate(options.text, tr.locale))
    .find((result) => result && result.state !== 'valid');
  const problem = refusal && tr(refusal.message);
  useEffect(() => ref.current?.setCustomValidity(problem ?? ''), [problem]);

  const onReset = useEffectEvent((event: Event) => {
    if (event.defaultPrevented || !ref.current || event.target !== ref.current.form) return;
    setStage('untouched');
    setOutdated(formState);
    options.onReset(ref.current);
  });
  useEffect(() => {
    const listener = (event: Event): void => onReset(event);
    window.addEventListener('reset', listener);
    return () => window.removeEventListener('reset', listener);
  }, []);

  const serverError = formState === outdated ? undefined : entryFor(formState?.errors, name);
  const error = (stage === 'judged' && !disabled ? problem : undefined) || props.error || serverError;
  const mandatory = validators.some((validator) => validator?.isMandatory());
  const className = classNames('Wt-field', options.className, error && 'Wt-invalid');
  const control = {
    id: inputId,
    name,
    form,
    disabled,
    autoFocus,
    required: mandatory,
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'],
    'aria-invalid': error ? true : undefined,
    'aria-describedby': classNames(error && `${inputId}-error`, description != null && `${inputId}-description`),
    onFocus,
    onKeyDown,
    onBlur(event: FocusEvent<Control>): void {
      afterPress(() => setStage((now) => (now === 'edited' ? 'judged' : now)));
      onBlur?.(event);
    },
    onInvalid(event: SyntheticEvent<Control>): void {
      // The message under the field takes the place of the browser's bubble, which also did the focusing.
      event.preventDefault();
      setStage('judged');
      if (isFirstInvalid(event.currentTarget)) event.currentTarget.focus();
    },
  };

  return {
    ref,
    control,
    parts: {
      root: widgetAttributes(props, { className, display: 'grid', handlesDisabled: true }),
      inputId,
      label,
      description,
      error,
      mandatory,
    },
    noteEdit(): void {
      // A message stays up while it is being mended; a field that was right is not scolded halfway through an edit.
      setStage((now) => (now === 'judged' && problem ? now : 'edited'));
      setOutdated(formState);
    },
  };
}
