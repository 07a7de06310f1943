/** Runs the Copy buttons that code-block.js writes, including any that are added later. */
export function startCopyButtons() {
  const status = document.createElement('div');
  status.className = 'visually-hidden';
  status.id = 'copy-status';
  status.setAttribute('aria-live', 'polite');
  document.body.append(status);

  let restoreLabel;
  function report(button, label, announcement) {
    restoreLabel?.();
    button.textContent = label;
    status.textContent = announcement;
    const timer = setTimeout(() => restoreLabel(), 4000);
    restoreLabel = () => {
      clearTimeout(timer);
      button.textContent = 'Copy';
      status.textContent = '';
    };
  }

  document.addEventListener('click', async ({ target }) => {
    const button = target.closest('.code > .copy');
    if (!button) return;
    const code = button.parentElement.querySelector('pre');
    // Screen readers announce only a change, so a second copy starts from an empty message.
    restoreLabel?.();
    try {
      await navigator.clipboard.writeText(code.textContent);
      report(button, 'Copied', 'Copied to the clipboard.');
    } catch {
      getSelection().selectAllChildren(code);
      report(button, 'Selected', 'The browser refused to copy. The code is selected for you.');
    }
  });
}
