import type { AriaAttributes } from 'react';
import { classNames, type SliderProps } from './props.js';

type Texts = Pick<SliderProps, 'ends' | 'hint' | 'error'> & { id: string };

/** The end captions, hint and error under the track. */
export function Notes({ id, ends, hint, error }: Texts) {
  return (
    <>
      {ends && (
        <div className="detent-ends" id={`${id}ends`}>
          <span>{ends[0]}</span> <span>{ends[1]}</span>
        </div>
      )}
      {hint && (
        <div className="detent-hint" id={`${id}hint`}>
          {hint}
        </div>
      )}
      {error && (
        <div className="detent-error" id={`${id}error`}>
          {error}
        </div>
      )}
    </>
  );
}

/** Returns the ARIA attributes that link an input to those texts, merged with its own props. */
export function tiesTo({ id, ends, hint, error }: Texts, own: AriaAttributes): AriaAttributes {
  const ids = Object.entries({ ends, hint, error }).map(
    ([name, text]) => Boolean(text) && id + name,
  );
  return {
    'aria-describedby': classNames(own['aria-describedby'], ...ids) || undefined,
    'aria-invalid': own['aria-invalid'] ?? (error ? true : undefined),
  };
}
