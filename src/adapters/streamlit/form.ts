interface Fiber {
  return: Fiber | null;
  memoizedProps?: { clearOnSubmit?: boolean };
}

/** Streamlit tells a component nothing of its form, in Python or here. Only React's own tree knows. */
export function warnIfFormClears(host: Element) {
  const form = host.closest('[data-testid=stForm]') ?? {};
  const [, found] = Object.entries(form).find(([key]) => key.startsWith('__reactFiber')) ?? [];
  let fiber = found as Fiber | null | undefined;
  while (fiber && fiber.memoizedProps?.clearOnSubmit === undefined) fiber = fiber.return;
  if (!fiber?.memoizedProps!.clearOnSubmit) return;
  console.warn(
    "detent: clear_on_submit does not reset this slider: set its key in the submit button's callback.",
    host,
  );
}
