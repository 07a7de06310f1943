// Scripts that make the engines at hand behave, in the ways that matter to a slider, as WebKit's
// source says that Safari does. They are no proof of what Safari does.

/** A click focuses no slider or button that lacks a `tabindex`, unless the page takes the press over. */
function clickGivesNoFocus() {
  let press;
  addEventListener('mousedown', (event) => (press = event), true);
  addEventListener(
    'pointerup',
    () => {
      const isUnfocusable = press?.target.matches(':is([type=range], button):not([tabindex])');
      if (isUnfocusable && !press.defaultPrevented) document.activeElement.blur();
    },
    true,
  );
}

/** The real mouse is reported as a finger. It never gets a `pointercancel`, and makes no `dblclick`. */
function mouseIsFinger() {
  Object.defineProperty(PointerEvent.prototype, 'pointerType', { get: () => 'touch' });
  addEventListener('dblclick', (event) => event.stopImmediatePropagation(), true);
}

const headOf = (...scripts) => scripts.map((script) => `<script>(${script})()</script>`).join('');

/** `notch` is the pixels of one turn of the wheel. */
export const desktop = { name: 'a desktop', head: '', notch: 120 };
export const mac = { name: 'a Mac', head: headOf(clickGivesNoFocus), notch: 4 };
export const iPhone = { name: 'an iPhone', head: headOf(clickGivesNoFocus, mouseIsFinger) };
