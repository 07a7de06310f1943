import { Range, RangeGroup } from 'detent/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const classes = [
  { value: 0, label: 'Economy' },
  { value: 1, label: 'Premium' },
  { value: 2, label: 'First', content: <b>First &#9733;</b> },
];

function Booking() {
  const [cabin, setCabin] = useState(1);
  const [nights, setNights] = useState([3, 10]);
  return (
    <>
      <div className="detent-field">
        <Range label="Cabin" max={2} marks={classes} snap
               value={cabin} onValueChange={setCabin} />
      </div>
      <RangeGroup className="detent-field" label="Nights"
                  thumbs={[{ label: 'Fewest' }, { label: 'Most' }]}
                  min={1} max={21} gap={1} labels={5}
                  value={nights} onValueChange={setNights} />
    </>
  );
}

createRoot(document.querySelector('#booking')).render(<Booking />);
