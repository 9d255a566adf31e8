import { use, useLayoutEffect, useRef, useState, type FocusEvent, type KeyboardEvent, type RefObject } from 'react';
import type { WValidator } from '../../lib/core/validators/validator.js';
import { useTr } from '../text/use-tr.js';
import type { Sent, WTypedFieldProps } from './field-props.js';
import { FormStateContext } from './form-context.js';
import { entryFor } from './form-state.js';
import { useField, type FieldParts } from './use-field.js';

interface TypedFieldOptions<Control> {
  /** The class of the root element. */
  className: string;
  validators: (WValidator | undefined)[];
  /** The value as text, if the field is controlled. */
  value: string | undefined;
  defaultValue: string;
  /** For a field of numbers, dates or times: the usual way to write what some text means, or undefined if it means nothing. */
  tidy?: (text: string) => string | undefined;
  /** Called with the text; with `tidy`, only for another value, and with the empty string for one that is refused. */
  onChange: (text: string) => void;
  /** Uses a key, and says whether it did. */
  onKey?: (event: KeyboardEvent<Control>) => boolean;
}

interface TypedField<Control> {
  parts: FieldParts;
  /** What to spread on the `<input>` or `<textarea>`. */
  control: { ref: RefObject<Control | null>; id: string };
  /** What the control holds. */
  text: string;
  /** Replaces the text on the user's behalf. */
  enter: (text: string) => void;
}

/**
 * A field in which one types. The element holds the text, and React follows it. That keeps what was typed before
 * hydration, lets a form's reset work natively, and lets half a date stand in a controlled field.
 */
export function useTypedField<Control extends HTMLInputElement | HTMLTextAreaElement>(
  props: Sent<WTypedFieldProps<Control>>,
  options: TypedFieldOptions<Control>,
): TypedField<Control> {
  const { className, validators, value, tidy, onChange, onKey } = options;
  const { placeholder, readOnly, autoComplete } = props;
  const { locale } = useTr();
  const posted = entryFor(use(FormStateContext)?.values, props.name);
  const ownText = value ?? options.defaultValue;
  const startText = posted?.length === 1 ? (posted[0] ?? '') : ownText;
  // An object, so that an edit that the owner refuses still causes the render that undoes it.
  const [{ text, isTyping }, setContents] = useState({ text: startText, isTyping: false });
  const { ref, parts, control, noteEdit } = useField(props, {
    className,
    validators,
    text,
    onReset(element) {
      element.value = element.defaultValue;
      setContents({ text: element.value, isTyping: false });
    },
  });

  function meaningOf(candidate: string): string {
    if (!tidy) return candidate;
    const refused = validators.some(
      (validator) => validator && validator.validate(candidate, locale).state !== 'valid',
    );
    return refused ? '' : (tidy(candidate) ?? '');
  }

  function report(next: string, typed: boolean): void {
    setContents({ text: next, isTyping: typed });
    noteEdit();
    if (!tidy || meaningOf(next) !== (value ?? meaningOf(text))) onChange(meaningOf(next));
  }

  const last = useRef<{ value: string | undefined }>(undefined);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may have changed the element; it settles in one more
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const isOwn = element.value === ownText.replaceAll('\r\n', '\n');
    const previous = last.current;
    last.current = { value };
    if (!previous && value !== undefined && !isOwn) return report(element.value, false);

    const agrees = isOwn || meaningOf(element.value) === value || tidy?.(element.value) === value;
    const mayWait = tidy && isTyping && value === previous?.value;
    if (value !== undefined && !agrees && !mayWait) element.value = value;
    if (element.value !== text) setContents({ text: element.value, isTyping });
  });

  function finishTyping(element: Control): void {
    if (!tidy || !isTyping) return;
    element.value = meaningOf(element.value) || element.value;
    setContents({ text: element.value, isTyping: false });
  }

  const typedControl = {
    ...control,
    ref,
    placeholder,
    readOnly,
    autoComplete,
    defaultValue: startText,
    onInput: (event: { currentTarget: Control }): void => report(event.currentTarget.value, true),
    onBlur(event: FocusEvent<Control>): void {
      finishTyping(event.currentTarget);
      control.onBlur(event);
    },
    onKeyDown(event: KeyboardEvent<Control>): void {
      props.onKeyDown?.(event);
      if (event.defaultPrevented || event.nativeEvent.isComposing || readOnly) return;
      if (event.key === 'Enter') finishTyping(event.currentTarget);
      else if (onKey?.(event)) event.preventDefault();
    },
  };

  return {
    parts,
    control: typedControl,
    text,
    enter(next: string): void {
      if (!ref.current || next === ref.current.value) return;
      ref.current.value = next;
      report(next, false);
    },
  };
}
