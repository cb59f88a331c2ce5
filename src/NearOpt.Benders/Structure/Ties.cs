namespace NearOpt.Benders;

/// <summary>
/// Who stands over whom. A variable's weight grows with its rows. Each row has a subject, its lightest user, such as
/// one hour's output; the row ties that subject to its other variables. Takes time in proportion to the nonzeros.
/// </summary>
internal sealed class Ties
{
    /// <summary>Dispatch is mostly held by equations and capacities by inequalities, so those weigh more.</summary>
    private const int InequalityWeight = 2;

    /// <summary>A capacity row has a use, and perhaps a reserve and a retirement. A balance has more.</summary>
    private const int MostUsersOfBound = 3;

    private readonly Structure structure;
    private readonly int[] weights;
    private readonly int[] subjects;
    private readonly int[] users;
    private readonly Reach[] reaches;

    public Ties(Structure structure)
    {
        this.structure = structure;
        var model = structure.Model;
        weights = new int[model.VariableCount];
        subjects = new int[model.RowCount];
        users = new int[model.RowCount];
        reaches = new Reach[model.VariableCount];

        int[] links = [.. Enumerable.Range(0, model.RowCount).Where(structure.IsLink)];
        foreach (var row in links)
        {
            foreach (var j in model.Rows.ColumnsOf(row))
                weights[j] += structure.Direction(row) == 0 ? 1 : InequalityWeight;
        }
        foreach (var row in links)
            FindSubject(row);

        var lastSeenBy = Arrays.Filled(model.VariableCount, -1);
        for (var j = 0; j < reaches.Length; j++)
        {
            if (!structure.Fixed.Contains(j))
                reaches[j] = Measure(j, lastSeenBy);
        }
    }

    public int Weight(int variable) => weights[variable];

    /// <summary>The variable that a link is about.</summary>
    public int Subject(int row) => subjects[row];

    public Reach ReachOf(int variable) => reaches[variable];

    private void FindSubject(int row)
    {
        var direction = structure.Direction(row);
        var variables = structure.Model.Rows.ColumnsOf(row);
        var values = structure.Model.Rows.ValuesOf(row);
        var lightest = -1;
        var lightestUser = -1;
        for (var k = 0; k < variables.Length; k++)
        {
            if (structure.Fixed.Contains(variables[k]))
                continue;
            lightest = Lighter(lightest, variables[k]);
            if (direction * values[k] > 0)
            {
                users[row]++;
                lightestUser = Lighter(lightestUser, variables[k]);
            }
        }
        subjects[row] = users[row] > 0 ? lightestUser : lightest;
    }

    private int Lighter(int best, int other) => best < 0 || weights[other] < weights[best] ? other : best;

    private Reach Measure(int variable, int[] lastSeenBy)
    {
        var rows = structure.Columns.ColumnsOf(variable);
        var values = structure.Columns.ValuesOf(variable);
        var reach = new Reach();
        for (var k = 0; k < rows.Length; k++)
        {
            var row = rows[k];
            var subject = subjects[row];
            if (!structure.IsLink(row) || lastSeenBy[subject] == variable)
                continue;
            var use = structure.Direction(row) * values[k];
            var opensForUsers = use < 0 && users[row] > 0;
            if (!opensForUsers && weights[variable] <= weights[subject])
                continue;

            lastSeenBy[subject] = variable;
            reach.Ties++;
            reach.Opens += use < 0 ? 1 : 0;
            reach.Closes += use > 0 ? 1 : 0;
            reach.Bounds += use < 0 && IsBound(row) ? 1 : 0;
            reach.SubjectWeight += (weights[subject] - reach.SubjectWeight) / reach.Ties;
        }
        return reach;
    }

    // The lower limit of a flow that runs both ways, -flow - capacity ≤ 0, has no user.
    private bool IsBound(int row) =>
        users[row] == 0 ? structure.Fixed.FreeIn(row) == 2 : users[row] <= MostUsersOfBound;
}
