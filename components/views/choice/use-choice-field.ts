import { use, useLayoutEffect, useRef, useState, type FocusEvent } from 'react';
import { resolvePicks, type Choice, type PickedChoice } from '../../../lib/model/items/choices.js';
import { WModelIndex } from '../../../lib/model/items/model-index.js';
import { FormStateContext } from '../../forms/form-context.js';
import { entryFor } from '../../forms/form-state.js';
import { useField, type FieldParts } from '../../forms/use-field.js';
import { useValidator } from '../../forms/use-validator.js';
import { useTr } from '../../text/use-tr.js';
import type { SentChoiceProps, WChoiceProps } from './choice-props.js';
import { useChoices } from './use-choices.js';

interface ChoiceFieldOptions {
  /** The class of the root element. */
  className: string;
  value: readonly string[] | undefined;
  defaultValue: readonly string[];
  isMultiple: boolean;
  /** Whether the first row is chosen when no other is. */
  defaultsToFirst: boolean;
  onChange: (values: string[], indexes: WModelIndex[]) => void;
}

interface ChoiceField {
  parts: FieldParts;
  /** What to spread on the `<select>`. */
  control: { id: string };
  choices: Choice[];
  chosen: Choice[];
}

/** A `<select>` over a model. Its options are told apart by row id, which React's own `value` cannot do. */
export function useChoiceField(props: SentChoiceProps<WChoiceProps>, options: ChoiceFieldOptions): ChoiceField {
  const { model, selectionModel } = props;
  const { className, value, defaultValue, isMultiple, defaultsToFirst, onChange } = options;
  if (selectionModel && selectionModel.model !== model) {
    throw new TypeError(
      'A combo or selection box has a selectionModel of another model. Give it one of its own model.',
    );
  }
  const tr = useTr();
  const { choices, remote } = useChoices(model, props, selectionModel);
  const posted = entryFor(use(FormStateContext)?.values, props.name);
  /** What the user chose. Undefined until then, and after a reset. */
  const [picks, setPicks] = useState<PickedChoice[]>();
  const indexOf = ({ id }: Choice): WModelIndex => (Array.isArray(model) ? WModelIndex.root : model.indexOfRow(id));

  function resolve(wanted: readonly PickedChoice[]): Choice[] {
    const found = selectionModel
      ? choices.filter((choice) => selectionModel.isRowSelected(indexOf(choice).row, indexOf(choice).parent()))
      : resolvePicks(choices, wanted);
    if (found.length > 0 || !defaultsToFirst) return isMultiple ? found : found.slice(0, 1);
    return choices.filter(({ disabled }) => !disabled).slice(0, 1);
  }
  const named = (values: readonly string[]): PickedChoice[] => values.map((text) => ({ value: text }));
  const pickWith = (text: string): PickedChoice =>
    picks?.find((pick) => choices.some(({ id, value: now }) => id === pick.id && now === text)) ?? { value: text };
  const chosen = resolve(value?.map(pickWith) ?? picks ?? named(posted ?? defaultValue));
  const afterReset = value || selectionModel ? chosen : resolve(named(defaultValue));

  const failure = remote?.error();
  const { ref, parts, control, noteEdit } = useField<HTMLSelectElement>(
    { ...props, error: props.error ?? (failure && tr(failure.text)) },
    {
      className,
      validators: [useValidator(props.validator)],
      text: chosen[0]?.value ?? '',
      onReset: () => setPicks(resolve(named(value ?? defaultValue))),
    },
  );

  function report(select: HTMLSelectElement): void {
    const ids = new Set([...select.selectedOptions].map((option) => option.dataset.row));
    const next = choices.filter(({ id }) => ids.has(id));
    setPicks(next);
    noteEdit();
    selectionModel?.select(next.map(indexOf), 'clearAndSelect');
    onChange(
      next.map((choice) => choice.value),
      next.map(indexOf),
    );
  }

  const isMounted = useRef(false);
  useLayoutEffect(() => {
    const select = ref.current;
    if (!select) return;
    const elements = [...select.options];
    const isFirstRun = !isMounted.current;
    isMounted.current = true;
    // The user may have chosen before the page was interactive. A select with no marked option picks one by itself.
    const hasMarks = isMultiple || elements.some((option) => option.defaultSelected);
    const differs = hasMarks
      ? elements.some((option) => option.selected !== option.defaultSelected)
      : select.size > 1 && select.selectedIndex >= 0;
    if (isFirstRun && differs) return report(select);

    const mark = (marked: Choice[], property: 'defaultSelected' | 'selected'): void => {
      const ids = new Set<string | undefined>(marked.length > 0 ? marked.map(({ id }) => id) : [undefined]);
      for (const option of elements) {
        if (option[property] !== ids.has(option.dataset.row)) option[property] = ids.has(option.dataset.row);
      }
    };
    mark(afterReset, 'defaultSelected');
    mark(chosen, 'selected');
  });

  const values = chosen.map((choice) => choice.value);
  // Only the first render, on the server or here, marks options through React.
  const [firstValue] = useState(isMultiple ? values : (values[0] ?? ''));
  const selectControl = {
    ...control,
    ref,
    multiple: isMultiple,
    defaultValue: firstValue,
    'aria-busy': remote?.status() === 'loading' || undefined,
    onChange: (event: { currentTarget: HTMLSelectElement }): void => report(event.currentTarget),
    onFocus(event: FocusEvent<HTMLSelectElement>): void {
      remote?.retry();
      props.onFocus?.(event);
    },
  };
  return { parts, control: selectControl, choices, chosen };
}
