// What the parts of a run's report share about its axes and plans.
for (const [index, axis] of data.axes.entries()) axis.index = index;

const plansInside = data.optimumIsInside ? data.plans : data.plans.slice(1);
const optimumOf = axis => data.plans[0].values[axis.index];

// The widest spread first. Open axes, whose values are arbitrary, come last.
function bySpread(axes) {
  const isOpen = axis => axis.mark === 'open';
  const spreadOf = axis => axis.most - axis.least;
  return [...axes].sort((a, b) => isOpen(a) - isOpen(b) || spreadOf(b) - spreadOf(a));
}

function axesLeftOut(total, shown) {
  if (total <= shown) return '';
  return `Of ${show(total)} axes, these ${shown} differ most between the plans; the filter “Axes” picks others.`;
}
