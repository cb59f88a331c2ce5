// What the reader has chosen. It is kept in the page's address, so that it survives a reload and can be sent.
import { data, extraCost, isWithin, quantities } from 'run/data.js';
import { afterPause } from 'shared/dom.js';
import { between, readNumber, show } from 'shared/format.js';

/** @type {Interval} */
export const unlimited = [-Infinity, Infinity];

/** @type {Aim} */
const cheapest = { quantity: extraCost, isMax: false };

export const choice = {
  filter: '',
  /** @type {Map<Quantity, Interval>} */
  limits: new Map(),
  aim: cheapest,
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export const onChoice = listener => listeners.push(listener);

/** @param {Quantity} quantity */
export const limitOn = quantity => choice.limits.get(quantity) ?? unlimited;

/**
 * The keys of a limit's ends in the address. The cost has no name, so no axis can be taken for it.
 * @param {Quantity} quantity
 */
const endKeysOf = ({ name }) => ['min', 'max'].map(end => (name == null ? end : `${end}.${name}`));

function writeAddress() {
  const fields = new URLSearchParams();
  if (choice.filter) fields.set('axes', choice.filter);
  for (const [quantity, ends] of choice.limits) {
    for (const [side, key] of endKeysOf(quantity).entries()) {
      if (Number.isFinite(ends[side])) fields.set(key, String(ends[side]));
    }
  }
  const { quantity, isMax } = choice.aim;
  if (quantity.name != null) fields.set(isMax ? 'most' : 'least', quantity.name);
  history.replaceState(null, '', `#${fields}`);
}

// What the address says of axes that this run lacks is ignored.
export function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  choice.filter = fields.get('axes') ?? '';
  choice.limits.clear();
  for (const quantity of [extraCost, ...quantities]) {
    const [least, most] = endKeysOf(quantity).map((key, side) => {
      const end = readNumber(fields.get(key) ?? '');
      return Number.isNaN(end) ? unlimited[side] : end;
    });
    store(quantity, [least, most]);
  }
  const aimed = quantities.find(({ name }) => name === (fields.get('most') ?? fields.get('least')));
  choice.aim = aimed ? { quantity: aimed, isMax: fields.has('most') } : cheapest;
  for (const listener of listeners) listener();
}

/** @param {Quantity} quantity @param {Interval} ends */
function store(quantity, ends) {
  if (ends.some(Number.isFinite)) choice.limits.set(quantity, ends);
  else choice.limits.delete(quantity);
}

// Browsers refuse a page that changes its address with every move of the pointer.
const writeAddressSoon = afterPause(writeAddress);

/** @param {Partial<typeof choice>} change */
export function choose(change) {
  Object.assign(choice, change);
  for (const listener of listeners) listener();
  writeAddressSoon();
}

/** @param {Quantity} quantity @param {Interval} ends */
export function setLimit(quantity, ends) {
  store(quantity, ends);
  choose({});
}

export const selectedPlans = () =>
  data.plans.filter(plan => [...choice.limits].every(([quantity, ends]) => isWithin(quantity.value(plan), ends)));

export function limitsInWords() {
  const phrases = [...choice.limits].map(([{ title }, [least, most]]) => {
    if (least === -Infinity) return `${title} at most ${show(most, 7)}`;
    if (most === Infinity) return `${title} at least ${show(least, 7)}`;
    return `${title} ${between(show(least, 7), show(most, 7))}`;
  });
  return phrases.join('; ');
}
