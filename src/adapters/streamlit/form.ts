interface FormProps {
  clearOnSubmit?: boolean;
  enterToSubmit?: boolean;
}

interface Fiber {
  return: Fiber | null;
  memoizedProps?: FormProps;
}

const formOf = (host: Element) => host.closest('[data-testid=stForm]');

/** Streamlit tells a component nothing of its form, in Python or here. Only React's own tree knows. */
function propsOf(form: Element | null): FormProps {
  const [, found] =
    Object.entries(form ?? {}).find(([key]) => key.startsWith('__reactFiber')) ?? [];
  let fiber = found as Fiber | null | undefined;
  while (fiber && fiber.memoizedProps?.clearOnSubmit === undefined) fiber = fiber.return;
  return fiber?.memoizedProps ?? {};
}

export function warnIfFormClears(host: Element) {
  if (!propsOf(formOf(host)).clearOnSubmit) return;
  console.warn(
    "detent: clear_on_submit does not reset this slider: set its key in the submit button's callback.",
    host,
  );
}

/** As in Streamlit's own boxes, Enter presses the form's first submit button, unless that is disabled. */
export function submitOnEnter(host: Element, field: HTMLInputElement) {
  field.addEventListener('keydown', ({ key, isComposing }) => {
    const form = formOf(host);
    const isUnreadable = field.validity.badInput || field.validity.customError;
    if (key !== 'Enter' || isComposing || isUnreadable) return;
    if (propsOf(form).enterToSubmit === false) return;
    const button = form?.querySelector<HTMLElement>('[data-testid=stFormSubmitButton] button');
    // The slider takes the text at this same key, and must report it first.
    setTimeout(() => button?.click());
  });
}
