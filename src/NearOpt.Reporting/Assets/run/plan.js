// One plan on all its axes, beside the optimum.
import { costOf, data, extraCost, mixId, nameOf, noiseAt, optimum, quantities } from 'run/data.js';
import { byId, find, html } from 'shared/dom.js';
import { show, signed } from 'shared/format.js';
import { DataTable } from 'shared/table.js';

/** @typedef {{ title: string, own: number, best?: number, digits?: number }} Line */

export class PlanTable {
  // With more rows, the table would push the other views off the screen.
  static firstRows = 30;

  /** @param {HTMLElement} container @param {string} title */
  constructor(container, title) {
    /** @type {DataTable<Line>} */
    this.table = new DataTable(container, { title, firstRows: PlanTable.firstRows });
  }

  /** @param {Plan} plan @param {Mix['parts']} parts */
  draw(plan, parts = []) {
    /** @param {Line} line */
    const changeIn = ({ own, best }) => {
      if (best == null) return null;
      return Math.abs(own - best) > noiseAt(best) ? own - best : 0;
    };

    /** @type {Column<Line>[]} */
    const columns = [
      { title: 'Quantity', kind: 'text', value: line => line.title },
      { title: 'This plan', value: line => line.own, cell: line => show(line.own, line.digits) },
      { title: 'Optimum', value: line => line.best, cell: line => show(line.best, line.digits) },
      { title: 'Change', value: changeIn, cell: line => line.best != null && signed(changeIn(line) ?? 0) },
    ];
    const cost = { title: data.costName, own: costOf(plan), best: optimum.objective, digits: costDigits };
    this.table.draw(columns, [
      ...(data.isRegret ? [] : [cost]),
      ...[extraCost, ...quantities].map(({ title, value }) => ({ title, own: value(plan), best: value(optimum) })),
      ...parts.map(part => ({ title: `Share of plan ${part.plan.id}`, own: part.share })),
    ]);
  }
}

// Costs differ by a few percent at most, so they need more digits than axes.
export const costDigits = 7;

const dialog = find('plan-dialog', HTMLDialogElement);
const dialogTable = new PlanTable(byId('plan'), 'One plan on all its axes');

/** @param {Plan} plan */
function openPlan(plan) {
  const title = plan.id > 0 ? `Plan ${plan.id}` : `The ${nameOf(plan)}`;
  byId('plan-title').textContent = dialogTable.table.title = title;
  byId('plan-hint').textContent =
    plan.id === mixId ? plan.changes : `The whole solution is number ${plan.id} in solutions/.`;
  dialogTable.draw(plan);
  dialog.showModal();
}

/** @param {Plan} plan @param {string} label */
export function planButton(plan, label) {
  const button = html('button', { type: 'button', class: 'link', 'aria-haspopup': 'dialog' }, label);
  button.onclick = () => openPlan(plan);
  return button;
}

/** @type {Column<Plan>} */
export const planColumn = {
  title: 'Plan',
  kind: 'text',
  value: plan => (plan.id === mixId ? nameOf(plan) : plan.id),
  cell: plan => planButton(plan, nameOf(plan)),
};

/**
 * The class that gives the optimum and the what-if their colours.
 * @param {Plan} plan
 */
export const kindOf = plan => (plan.id > 0 ? 'alternative' : nameOf(plan));

byId('close-plan').onclick = () => dialog.close();
