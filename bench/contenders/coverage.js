import { seeded } from '../../tests/seeded.js';
import { coverage } from '../../dist/charts.js';
import { enhance } from '../../dist/index.js';

let rows;

/** 200 series over 1,000 steps, with rows at random steps, so that there are many short runs. */
window.prepare = (count) => {
  const random = seeded(1);
  rows = Array.from({ length: count }, (_, index) => ({
    region: `Region ${index % 10}`,
    station: `Station ${index % 200}`,
    day: Math.floor(random() * 1000),
  }));
  document.querySelector('main').innerHTML =
    '<div class="row"><input type="range" id="day" max="999" value="200"><output for="day"></output></div>';
  enhance(document.querySelector('input'));
};

window.mount = () => {
  const options = {
    slider: document.querySelector('input'),
    rows,
    field: 'day',
    groupBy: ['region', 'station'],
  };
  coverage(document.querySelector('main'), options);
};
