// The simplex method on a dense tableau, for the one kind of LP that a mix needs: a few rows over shares that sum to 1.

// The rows are scaled to about 1, so a smaller entry is what rounding has left of a zero.
const zero = 1e-9;

// The steepest column is quick, but may cycle at a degenerate corner. After so many pivots, Bland's rule takes over.
const steepPivots = 200;

// Bland's rule cannot cycle in exact arithmetic. This ends a cycle that rounding has made.
const mostPivots = 20000;

/**
 * A row with nothing to offset its positive entries holds their shares at 0, as "at most 0" does. Pivoting on such rows
 * would divide by their smallest entries.
 * @param {number[][]} rows @param {number} count
 */
function usableShares(rows, count) {
  let usable = [...Array(count).keys()];
  for (let before = Infinity; usable.length < before;) {
    before = usable.length;
    for (const row of rows) {
      if (usable.every(share => row[share] >= 0)) usable = usable.filter(share => row[share] === 0);
    }
  }
  return usable;
}

class Tableau {
  /**
   * The columns are the shares, a slack for each row, what the shares lack of 1, and the right side.
   * @param {number[][]} rows @param {number[][]} losses
   */
  constructor(rows, losses) {
    const count = losses[0].length;
    this.side = count + rows.length + 1;

    /** @param {number[]} entries @param {number[]} ones */
    const lineOf = (entries, ...ones) => {
      const line = new Float64Array(this.side + 1);
      line.set(entries);
      for (const column of ones) line[column] = 1;
      return line;
    };
    const total = lineOf(Array(count).fill(1), this.side - 1, this.side);
    this.rows = [...rows.map((row, k) => lineOf(row, count + k)), total];
    this.basis = this.rows.map((_, k) => count + k);
    this.lack = lineOf(Array(count).fill(-1));
    this.losses = losses.map(loss => lineOf(loss));
    this.columns = [...usableShares(rows, count), ...[...Array(this.side).keys()].slice(count)];
  }

  /**
   * Makes a loss least, and closes the columns that would raise it again.
   * @param {Float64Array} loss
   */
  minimise(loss) {
    for (let pivots = 0; pivots < mostPivots; pivots++) {
      const gaining = this.columns.filter(column => loss[column] < -zero);
      if (!gaining.length) break;
      const column = pivots < steepPivots ? gaining.reduce((a, b) => (loss[b] < loss[a] ? b : a)) : gaining[0];
      const row = this.leavingRow(column, pivots < steepPivots);
      if (row == null) break;
      this.pivot(row, column);
    }
    this.columns = this.columns.filter(column => loss[column] <= zero);
  }

  /** @param {number} column @param {boolean} prefersLargePivot Among ties, in place of Bland's rule. */
  leavingRow(column, prefersLargePivot) {
    /** @param {number} row */
    const ratioOf = row => Math.max(0, this.rows[row][this.side]) / this.rows[row][column];
    const blocking = [...this.rows.keys()].filter(row => this.rows[row][column] > zero);
    /** @param {number} row */
    const rankOf = row => (prefersLargePivot ? -this.rows[row][column] : this.basis[row]);
    return blocking.sort((a, b) => ratioOf(a) - ratioOf(b) || rankOf(a) - rankOf(b)).at(0);
  }

  /** @param {number} row @param {number} column */
  pivot(row, column) {
    const pivot = this.rows[row][column];
    const unit = (this.rows[row] = this.rows[row].map(entry => entry / pivot));
    for (const line of [...this.rows, this.lack, ...this.losses]) {
      const factor = line === unit ? 0 : line[column];
      if (factor !== 0) unit.forEach((entry, k) => (line[k] -= factor * entry));
    }
    this.basis[row] = column;
  }

  /** @param {number} column */
  valueIn(column) {
    return this.rows[this.basis.indexOf(column)]?.[this.side] ?? 0;
  }
}

/**
 * Shares that sum to 1 and keep the weighted sum of each row at 0 or below; null if there are none.
 * @param {number[][]} rows
 * @param {number[][]} losses Each is made least, but only settles the ties of those before it.
 */
export function bestShares(rows, losses) {
  const tableau = new Tableau(rows, losses);
  tableau.minimise(tableau.lack);

  // The rows hold for any multiple of a solution, so the shares lack either nothing or everything.
  if (tableau.valueIn(tableau.side - 1) > 0.5) return null;
  for (const loss of tableau.losses) tableau.minimise(loss);
  return losses[0].map((_, column) => tableau.valueIn(column));
}
