// Fields to type limits into: at least and at most, for each quantity that the parallel chart shows.
import { choice, limitOn, setLimit, unlimited } from 'run/choice.js';
import { extraCost, isCostInPercent } from 'run/data.js';
import { breakable, byId, html } from 'shared/dom.js';
import { readNumber } from 'shared/format.js';

export class LimitFields {
  /** @type {Map<Quantity, HTMLInputElement[]>} */
  #inputs = new Map();

  /** @type {HTMLInputElement | null} */
  #typedIn = null;

  /** @param {Quantity[]} shown */
  draw(shown) {
    this.#inputs = new Map(shown.map(quantity => [quantity, this.#inputsFor(quantity)]));
    const groups = [...this.#inputs].map(([{ title }, [least, most]]) =>
      html('fieldset', {}, html('legend', {}, breakable(title)), least, 'to', most),
    );
    byId('limits').replaceChildren(...groups);
  }

  // The field that is being typed in keeps its text.
  update() {
    for (const [quantity, inputs] of this.#inputs) {
      for (const [side, end] of limitOn(quantity).entries()) {
        if (inputs[side] === this.#typedIn) continue;
        inputs[side].value = Number.isFinite(end) ? String(end) : '';
        inputs[side].removeAttribute('aria-invalid');
      }
    }
    const crossed = [...choice.limits].find(([, [least, most]]) => least > most);
    byId('limit-fault').textContent = crossed ? `The least of ${crossed[0].title} is above its most.` : '';
  }

  /** @param {Quantity} quantity */
  #inputsFor(quantity) {
    return ['at least', 'at most'].map((words, side) => {
      const label = `${quantity.title}, ${words}`;
      const input = html('input', { type: 'text', 'aria-label': label, placeholder: words });
      input.oninput = () => this.#read(input, quantity, side);
      return input;
    });
  }

  /** @param {HTMLInputElement} input @param {Quantity} quantity @param {number} side */
  #read(input, quantity, side) {
    const text = input.value.trim();
    const takesPercent = quantity === extraCost && isCostInPercent;
    const end = readNumber(takesPercent ? text.replace(/%$/, '') : text);

    /** @type {Interval} */
    const ends = [...limitOn(quantity)];
    ends[side] = Number.isNaN(end) ? unlimited[side] : end;
    this.#typedIn = input;
    setLimit(quantity, ends);
    this.#typedIn = null;

    const isWrong = text !== '' && Number.isNaN(end);
    input.setAttribute('aria-invalid', String(isWrong));
    if (isWrong) byId('limit-fault').textContent = `“${text}” is no number, and sets no limit. Try 13,000 or 0.5.`;
  }
}
