// The parallel coordinates and the table of the plans that their brushes keep.
class PlansView {
  static mostAxes = 8;
  static firstRows = 100;

  static idColumn = {
    title: 'Plan',
    isText: true,
    value: plan => plan.id,
    cell: plan => (plan.id === 0 ? 'optimum' : String(plan.id)),
    hint: 'The whole solution is in solutions/, under this number',
  };

  static objectiveColumn = {
    title: 'Objective',
    value: plan => plan.objective,
    show: showObjective,
    cell: plan => showObjective(plan.objective),
  };

  static extraCostColumn = {
    title: data.isRegret ? costWord : 'Against the optimum',
    value: plan => Math.abs(plan.objective - data.plans[0].objective),
    cell: plan => (plan.id === 0 ? '' : plan.extraCost),
  };

  constructor(onSelect) {
    this.onSelect = onSelect;
    this.axisColumns = quantities.map(({ index, name }) => ({
      key: index,
      title: name,
      value: plan => plan.values[index],
      show,
    }));
    this.chart = new ParallelCoordinates(byId('parallel'), data.plans, () => this.select());
    this.table = new SortableTable(byId('plans'), (row, plan) => {
      row.classList.toggle('optimum', plan.id === 0);
      row.onpointerenter = () => this.chart.point(plan, true);
      row.onpointerleave = () => this.chart.point(plan, false);
    });
    byId('clear').onclick = () => this.chart.clear();
  }

  draw(axes) {
    const varying = bySpread(axes.filter(axis => axis.varies));
    const candidates = varying.length ? varying : axes;
    this.columns = [...candidates.slice(0, PlansView.mostAxes), ...data.tracked].map(
      axis => this.axisColumns[axis.index],
    );
    byId('plans-hint').textContent = axesLeftOut(candidates.length, this.columns.length);

    // Searches tend to spend the whole budget, and then the objective tells the alternatives apart no more.
    const objective = PlansView.objectiveColumn;
    const objectiveDiffers = distinct(data.plans.slice(1).map(objective.cell)).length > 1;
    this.chart.draw(objectiveDiffers || this.columns.length < 2 ? [...this.columns, objective] : this.columns);
    this.select();
  }

  select(limit = PlansView.firstRows) {
    const plans = this.chart.selected();
    const leading = [PlansView.idColumn, PlansView.objectiveColumn, PlansView.extraCostColumn];
    this.chart.dimAllBut(plans);
    this.table.draw([...leading, ...this.columns], plans, limit);
    byId('plan-count').textContent = PlansView.countText(plans.length);
    byId('clear').disabled = this.chart.brushes.size === 0;
    offerMore(byId('more-plans'), limit, plans.length, 'rows', () => this.select(Infinity));
    this.onSelect(plans);
  }

  static countText(selected) {
    const held = data.plans.length;
    const text = `${show(selected)} of ${counted(held, 'plan')} selected`;
    if (held === data.planCount) return text;
    return `${text}. This page holds the first ${show(held)}, and alternatives.csv all ${show(data.planCount)}`;
  }
}
