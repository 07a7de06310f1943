// Runs the dark switch: <input type="checkbox" role="switch" id="dark" autocomplete="off">.
// colour-scheme-plugin.js inlines this file in each page's head, so it runs before the first paint.
// It sets `color-scheme` on <html>, and dispatches `colourschemechange` on the document.
{
  const storageKey = 'detent-colour-scheme';
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  let choice;

  const apply = () => {
    const scheme = choice ?? (systemIsDark.matches ? 'dark' : 'light');
    const darkSwitch = document.getElementById('dark');
    if (darkSwitch) darkSwitch.checked = scheme === 'dark';
    const { style } = document.documentElement;
    if (style.colorScheme === scheme) return;
    style.colorScheme = scheme;
    document.dispatchEvent(new Event('colourschemechange'));
  };

  const applyStoredChoice = () => {
    try {
      const stored = localStorage.getItem(storageKey);
      if (stored === 'light' || stored === 'dark') choice = stored;
    } catch {
      // Storage is blocked, so a choice lasts only as long as this page.
    }
    apply();
  };

  document.addEventListener('change', ({ target }) => {
    if (target.id !== 'dark') return;
    choice = target.checked ? 'dark' : 'light';
    apply();
    try {
      localStorage.setItem(storageKey, choice);
    } catch {
      // As above.
    }
  });

  applyStoredChoice();
  // The switch exists only once the page is parsed.
  document.addEventListener('readystatechange', apply);
  systemIsDark.addEventListener('change', apply);
  // The choice may have changed on a later page, before Back, or in another tab.
  addEventListener('pageshow', applyStoredChoice);
  addEventListener('storage', applyStoredChoice);
}
