// The search box: a combobox whose options are links to sections.

let loading;

/** Loads the index on first use, with a script element because `fetch` fails on file://. */
function loadSearch() {
  loading ??= new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = 'search-index.js';
    script.onload = () => resolve(window.searchManual);
    script.onerror = () => {
      loading = undefined;
      script.remove();
      resolve(undefined);
    };
    document.head.append(script);
  });
  return loading;
}

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

const nodesOf = (pieces) =>
  pieces.map(({ text, isMatch }) => (isMatch ? element('mark', text) : text));

function optionOf({ href, page, heading, excerpt }, index) {
  const option = element(
    'a',
    element('b', ...nodesOf(heading)),
    ' ',
    element('small', page),
    ' ',
    element('span', ...nodesOf(excerpt)),
  );
  option.setAttribute('role', 'option');
  return Object.assign(option, { href, id: `search-result-${index}`, tabIndex: -1 });
}

function summaryOf({ results, total }, query) {
  if (!total) return `Nothing found for “${query}”. Try another word.`;
  if (total > results.length) return `The best ${results.length} of ${total} results`;
  return total === 1 ? '1 result' : `${total} results`;
}

export function startSearchBox(box) {
  const input = box.querySelector('input');
  const status = box.querySelector('[role=status]');
  const list = box.querySelector('[role=listbox]');
  const selected = () => list.querySelector('[aria-selected=true]');

  function show(message, results = []) {
    status.textContent = message;
    list.replaceChildren(...results.map(optionOf));
    list.hidden = !results.length;
    list.scrollTop = 0;
    input.setAttribute('aria-expanded', String(!list.hidden));
    input.removeAttribute('aria-activedescendant');
  }
  const close = () => show('');

  async function update() {
    if (!window.searchManual && input.value.trim()) show('Loading the index…');
    const search = await loadSearch();
    // The text or the focus may have changed during the wait.
    const query = input.value.trim();
    if (!query || document.activeElement !== input) return close();
    if (!search) return show('The search index could not be loaded. Type again to retry.');
    const found = search(query);
    show(summaryOf(found, query), found.results);
  }

  function moveSelection(step) {
    if (list.hidden) return update();
    const options = [...list.children];
    const from = selected() ? options.indexOf(selected()) : Math.min(0, -step);
    const option = options.at((from + step) % options.length);
    selected()?.removeAttribute('aria-selected');
    option.setAttribute('aria-selected', 'true');
    input.setAttribute('aria-activedescendant', option.id);
    option.scrollIntoView({ block: 'nearest' });
  }

  const keyActions = {
    ArrowDown: () => moveSelection(1),
    ArrowUp: () => moveSelection(-1),
    Enter: () => (list.hidden ? update() : (selected() ?? list.firstElementChild).click()),
    Escape() {
      if (status.textContent) close();
      else input.value = '';
    },
  };

  input.addEventListener('keydown', (event) => {
    if (event.isComposing || !keyActions[event.key]) return;
    event.preventDefault();
    keyActions[event.key]();
  });
  input.addEventListener('focus', update);
  input.addEventListener('input', update);
  input.addEventListener('blur', close);
  // A press on a result must not take the focus, or the list would close before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  // A result on this same page loads nothing. The timer lets the browser follow the link first.
  list.addEventListener('click', ({ ctrlKey, metaKey }) => {
    if (!ctrlKey && !metaKey) setTimeout(() => input.blur());
  });
}
