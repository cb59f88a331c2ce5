// The quantities that are reported for every plan, but not explored.
import { data, optimumOf } from 'run/data.js';
import { byId } from 'shared/dom.js';
import { DataTable } from 'shared/table.js';

export function drawTracked() {
  byId('tracked-section').hidden = data.tracked.length === 0;

  /** @type {Column<Axis>[]} */
  const columns = [
    { title: 'Quantity', kind: 'text', value: quantity => quantity.name },
    { title: 'Optimum', value: optimumOf },
    { title: 'Least found', value: quantity => quantity.least },
    { title: 'Most found', value: quantity => quantity.most },
  ];
  new DataTable(byId('tracked'), { title: 'Tracked quantities' }).draw(columns, data.tracked);
}
