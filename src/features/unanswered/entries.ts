import { builtIn, sliders } from '../../core/feature.js';

const submitted = ':enabled:not(:is([type=radio],[type=checkbox]):not(:checked))';

/**
 * Removes unanswered sliders from the form data, but not other controls with the same name and
 * value.
 */
export function omitBlanks(event: Event) {
  const { formData, target } = event as FormDataEvent;
  const controls = [...builtIn(target as HTMLFormElement).elements] as HTMLInputElement[];
  const entries = [...formData];
  const omitted = controls
    .filter((control) => sliders.get(control)?.blank)
    .map((input) => {
      const { name, value } = input;
      const twins = controls.filter(
        (one) => one.name === name && one.value === value && one.matches(submitted),
      );
      const matching = entries.filter(([key, text]) => key === name && text === value);
      return matching[twins.indexOf(input)];
    });
  if (!omitted.some(Boolean)) return;
  // `FormData` deletes only by name. Order may matter to the server, so rebuild it in order.
  for (const [name] of entries) formData.delete(name);
  for (const entry of entries) if (!omitted.includes(entry)) formData.append(...entry);
}
