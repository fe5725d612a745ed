import { useId, useState, type KeyboardEvent } from 'react';
import type { City, CityId, Field } from '../cities/city';
import { RULES } from '../cities/fields';
import { cellEdited } from '../store/cities';
import { useAppDispatch } from '../store/hooks';

interface Props {
  id: CityId;
  city: City;
  field: Field;
  /** `refocus` is false if the user has already taken the focus elsewhere. */
  onClose(options: { refocus: boolean }): void;
}

/** Enter, or leaving the box, applies valid text and refuses any other. Escape cancels. */
export function CellEditor({ id, city, field, onClose }: Props) {
  const dispatch = useAppDispatch();
  const { label, hint, parse, show } = RULES[field];
  const [text, setText] = useState(show(city[field]));
  const [isRefused, setRefused] = useState(false);
  const hintId = useId();

  function apply(options: { refocus: boolean }) {
    const value = parse(text.trim());
    if (value === undefined) return setRefused(true);
    dispatch(cellEdited({ id, field, value }));
    onClose(options);
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent) {
    if (nativeEvent.isComposing) return;
    if (key === 'Enter') apply({ refocus: true });
    if (key === 'Escape') onClose({ refocus: true });
  }

  return (
    <>
      <input
        autoFocus
        spellCheck={false}
        aria-label={`${label} of ${city.name}`}
        aria-invalid={isRefused}
        aria-describedby={isRefused ? hintId : undefined}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setRefused(false);
        }}
        onFocus={(event) => event.target.select()}
        onBlur={() => apply({ refocus: false })}
        onKeyDown={onKeyDown}
      />
      {isRefused && (
        <p id={hintId} role="alert" ref={reveal}>
          {hint}
        </p>
      )}
    </>
  );
}

/** Under the last visible row, the message would otherwise be out of sight. */
function reveal(element: HTMLElement | null) {
  element?.scrollIntoView({ block: 'nearest' });
}
