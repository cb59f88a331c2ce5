/** SweepEntry.cs */
interface Run {
  folder: string;
  values: string[];
  status: string;
  hasReport: boolean;
  isGapAbsolute: boolean;
  isLean: boolean;
  found?: number;
  searches?: number;
  seconds?: number;
  gap?: number;
  problem?: string;
  missed?: number;
  measures?: Measures;
  progress?: Progress;
  axes: { key: string; value: Extent }[];
}

type Extent = { min?: number; max?: number; isRange: boolean };
type Progress = { region: number; isProven: boolean; directions: number; steps: ProgressStep[] };
type ProgressStep = { solves: number; seconds: number; coverage: number; spread: number };

/** Runs that repeat each other, such as the seeds of one method. */
type Group = { name: string; colour: string; runs: Run[] };

interface SweepMeasure {
  title: string;
  value(run: Run): number | undefined;
  show(value?: number): string;
  lessIsBetter?: boolean;
}
