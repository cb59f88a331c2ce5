type Child = Node | string | null | undefined | false | Child[];
type Attributes = Record<string, string | number | null | undefined>;
type Value = string | number | null | undefined;
type Interval = [least: number, most: number];

/** A trace, a layout or a part of one, as plotly's reference describes it. */
type Settings = Record<string, any>;
type Figure = { traces: Settings[]; layout: Settings };
type Panel = Figure & { title: string; words?: string };

declare const Plotly: {
  react(node: Element, traces: Settings[], layout: Settings, config: Settings): void;
  purge(node: Element): void;
  toImage(figure: { data: Settings[]; layout: Settings }, options: Settings): Promise<string>;
};

interface Column<Row> {
  title: string;
  /** What is sorted and saved. */
  value(row: Row): Value;
  /** What is shown, if not the value. */
  cell?(row: Row): Child;
  /** The classes of its cells. */
  kind?: string;
  key?: number;
  /** The columns that stand for this one in a file. */
  saved?: Column<Row>[];
}

interface TableOptions<Row> {
  title: string;
  firstRows?: number;
  isSortable?: boolean;
  decorate?(line: HTMLElement, row: Row): void;
  /** The table as a chart, to be saved. */
  figureOf?(): Figure;
}

/** RunMeasures.cs */
interface Measures {
  minDistance?: number;
  meanDistance?: number;
  nonDominated?: number;
  projectedArea?: number;
  missedWidthAtMost?: number;
  missedWidthOfBoundedAxesAtMost?: number;
  missedWidthBoundFrom?: 'audit' | 'searches';
  missedWidth?: number;
  missedWidthStandardError?: number;
  auditedDirections?: number;
  coverage: { searches: number; missed?: number }[];
  notes: string[];
}
