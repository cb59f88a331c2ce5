// The best mix of the plans under the reader's limits, and the command that asks the whole model.
import { choice, choose } from 'run/choice.js';
import { exactCommand } from 'run/command.js';
import { data, extraCost, quantities } from 'run/data.js';
import { bestMix } from 'run/mix.js';
import { PlanTable } from 'run/plan.js';
import { byId, find, html } from 'shared/dom.js';
import { show } from 'shared/format.js';
import { distinct } from 'shared/lists.js';

const aimPicker = find('aim', HTMLSelectElement);
const sensePicker = find('sense', HTMLSelectElement);
const aimable = [extraCost, ...quantities];
const mixTable = new PlanTable(byId('mix'), 'The what-if');

function obstacle() {
  if (data.hasIntegers)
    return 'The model has whole-number choices, so a mix of plans need not be a plan, and there is no what-if here.';
  if (data.isQuadratic)
    return 'The model has quadratic costs, so the cost of a mix takes the whole model, and there is no what-if here.';
  return null;
}

const isAsked = () => choice.limits.size > 0 || choice.aim.quantity !== extraCost;

/** Null if nothing is asked, or no mix answers it. */
export const chosenMix = () => (isAsked() && !obstacle() ? bestMix(choice.limits, choice.aim) : null);

/** @param {Mix | null} mix */
function answerOf(mix) {
  if (!isAsked()) return 'Set a limit above, or choose another aim, to see the best mix of the plans.';
  if (!mix) return 'No mix of these plans meets the limits. The model may still have such a plan.';
  const { quantity } = choice.aim;
  const figures = distinct([quantity, extraCost]).map(own => `${own.title}: ${show(own.value(mix))}.`);
  return `${figures.join(' ')} The mix is ${mix.changes}.`;
}

/** @param {Mix | null} mix */
export function drawWhatIf(mix) {
  aimPicker.selectedIndex = aimable.indexOf(choice.aim.quantity);
  sensePicker.selectedIndex = Number(choice.aim.isMax);
  sensePicker.disabled = choice.aim.quantity === extraCost;
  byId('mix-answer').textContent = obstacle() ?? answerOf(mix);
  byId('mix').hidden = !mix;
  if (mix) mixTable.draw(mix, mix.parts);
  byId('exact').hidden = !isAsked();
  byId('command').textContent = exactCommand(choice.limits, choice.aim);
  byId('copied').textContent = '';
}

async function copyCommand() {
  getSelection()?.selectAllChildren(byId('command'));
  try {
    await navigator.clipboard.writeText(byId('command').textContent ?? '');
    byId('copied').textContent = 'Copied.';
  } catch {
    byId('copied').textContent = 'The browser would not copy it. It is selected, so copy it by hand.';
  }
}

aimPicker.append(...aimable.map(quantity => html('option', {}, quantity.title)));
aimPicker.onchange = sensePicker.onchange = () => {
  const quantity = aimable[aimPicker.selectedIndex];
  choose({ aim: { quantity, isMax: quantity !== extraCost && sensePicker.selectedIndex === 1 } });
};
byId('copy').onclick = copyCommand;
