/** What RunPage.cs writes. */
interface RunData {
  axisCount: number;
  planCount: number;
  searches: number;
  optimumIsInside: boolean;
  isLean: boolean;
  isSample: boolean;
  hasIntegers: boolean;
  isQuadratic: boolean;
  isMaximised: boolean;
  isRegret: boolean;
  isGapAbsolute: boolean;
  budget: number;
  costName: string;
  axes: Axis[];
  tracked: Axis[];
  /** The optimum first. */
  plans: StoredPlan[];
  curves: { axis: string; points: CurvePoint[] }[];
  fronts: { search: number; levels: { objective: number; values: number[] }[] }[];
  measures: Measures;
  methodMeasures: MethodMeasure[];
}

/** An axis or a tracked quantity. */
interface Axis {
  name: string;
  /** Its place in a plan's values. */
  index: number;
  /** Among the plans found. */
  least: number;
  most: number;
  /** What the run's own limits allow. */
  lower?: number;
  upper?: number;
  varies: boolean;
  hasChanges: boolean;
  openBelow?: boolean;
  openAbove?: boolean;
  mark?: string;
  range?: { min?: number; max?: number; isExact: boolean };
}

interface Plan {
  id: number;
  objective: number;
  values: number[];
  changes: string;
}
interface StoredPlan extends Plan {
  search: number;
}
interface Mix extends Plan {
  parts: { plan: Plan; share: number }[];
}

/** What a limit or an aim is about: an axis, a tracked quantity, or the extra cost, which has no name. */
interface Quantity {
  name: string | null;
  title: string;
  key: number;
  value(plan: Plan): number;
}
type Aim = { quantity: Quantity; isMax: boolean };
type Scale = { quantity: Quantity; x: number; least: number; most: number; y(value: number): number };
type CurvePoint = { value: number; objective: number };
type MethodMeasure = { name: string; value?: number; description: string };
