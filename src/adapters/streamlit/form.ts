interface FormProps {
  clearOnSubmit?: boolean;
  enterToSubmit?: boolean;
}

interface Fiber {
  return: Fiber | null;
  memoizedProps?: FormProps;
}

const formOf = (host: Element) => host.closest('[data-testid=stForm]');

/**
 * Streamlit has no API for a component's form, so this reads the form's props from React's fiber.
 */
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
    "detent: clear_on_submit does not reset this slider; set its key in st.session_state in the submit button's callback.",
    host,
  );
}

/**
 * As in Streamlit's own inputs, Enter clicks the form's first submit button unless it is disabled.
 */
export function submitOnEnter(host: Element, field: HTMLInputElement) {
  field.addEventListener('keydown', ({ key, isComposing }) => {
    const form = formOf(host);
    const isUnreadable = field.validity.badInput || field.validity.customError;
    if (key !== 'Enter' || isComposing || isUnreadable) return;
    if (propsOf(form).enterToSubmit === false) return;
    const button = form?.querySelector<HTMLElement>('[data-testid=stFormSubmitButton] button');
    // Wait, so that the slider can apply and report the typed text on this same key press.
    setTimeout(() => button?.click());
  });
}
