// One spending limit, in the ways that React apps keep their state. `data-app` chooses among them.
import { Range, RangeGroup } from 'detent/react';
import { startTransition, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { recorded } from './recorded.js';

const cap = (amount) => Math.min(amount, 60);
const request = (answer) => new Promise((resolve) => setTimeout(resolve, 300, answer));

/** Each is a hook that returns the props of the slider and of its form. */
const ways = {
  'react-late': (set) => ({ onValueChange: (next) => setTimeout(set, 300, next) }),
  'react-capped': (set) => ({ onValueChange: (next) => set(cap(next)) }),
  'react-capped-late': (set) => ({ onValueChange: async (next) => set(await request(cap(next))) }),
  'react-capped-after-await': (set) => ({
    onValueChange: async (next) => set(await Promise.resolve(cap(next))),
  }),
  'react-rounded-in-transition': (set) => ({
    onValueChange: (next) => startTransition(() => set(Math.round(next / 5) * 5)),
  }),
  'react-derived-in-effect'(set, value) {
    const [wanted, setWanted] = useState(value);
    useEffect(() => set(cap(wanted)), [wanted, set]);
    return { onValueChange: setWanted };
  },
  'react-capped-by-form': (set) => ({
    onFormChange: ({ target }) => target.type === 'range' && set(cap(target.valueAsNumber)),
  }),
  'react-refused': (set) => ({ onValueChange: (next) => next <= 30 && set(next) }),
  'react-commit-refused': (set) => ({ onValueCommit: (next) => next <= 60 && set(next) }),
};

function Limit({ useWay }) {
  const [value, setValue] = useState(20);
  const { onFormChange, onValueChange, onValueCommit } = useWay(setValue, value);
  return (
    <form onChange={onFormChange}>
      <Range
        field
        id="first"
        name="limit"
        label="Daily limit"
        value={value}
        {...recorded('first', { onValueChange, onValueCommit })}
      />
      <button type="button" id="preset" onClick={() => setValue(100)}>
        No limit
      </button>
    </form>
  );
}

/** A filter whose state comes back from a router's loader. */
function Filter() {
  const [price, setPrice] = useState([20, 80]);
  const onValueCommit = async (next) => setPrice(await request(next));
  const thumbs = [
    { id: 'first', name: 'from', label: 'Lowest' },
    { id: 'second', name: 'to', label: 'Highest' },
  ];
  return (
    <form>
      <RangeGroup
        field
        label="Price"
        thumbs={thumbs}
        value={price}
        {...recorded('price', { onValueCommit })}
      />
      <button type="button" id="preset" onClick={() => setPrice([0, 100])}>
        Any price
      </button>
    </form>
  );
}

const root = document.querySelector('main');
const { app } = root.dataset;
createRoot(root).render(app === 'react-late-pair' ? <Filter /> : <Limit useWay={ways[app]} />);
