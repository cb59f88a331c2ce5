namespace NearOpt.Benders;

/// <summary>Finds the <see cref="Blocks"/> of each group of a <see cref="WorstCase"/> on its own.</summary>
internal static class GroupBlocks
{
    public static Partition Find(LinearModel model, ImmutableArray<int> design, WorstCase worst, BendersTuning tuning)
    {
        // The groups share the limit on blocks, and with it the master's size.
        var each = tuning with { MostBlocks = Math.Max(1, tuning.MostBlocks / worst.Count) };
        var rows = Enumerable.Range(0, model.RowCount).ToLookup(GroupOfRow);
        var parts = Enumerable
            .Range(0, worst.Count)
            .Select(group => new Blocks(Alone(group), design, each).Find())
            .ToList();
        return new(
            model,
            [.. parts.SelectMany(part => part.Design).Distinct().Order()],
            [.. parts.SelectMany(part => part.Blocks).Where(block => !block.IsEmpty).DefaultIfEmpty([])]
        )
        {
            BoundaryCount = parts.Sum(part => part.BoundaryCount),
        };

        int GroupOfRow(int row) => model.Rows.ColumnsOf(row).ToArray().Select(j => worst.GroupOf[j]).Append(-1).Max();

        // The group's rows, with the other groups' variables fixed.
        LinearModel Alone(int group)
        {
            var draft = new ModelDraft(model.WithRowsOf(Models.Empty));
            for (var j = 0; j < model.VariableCount; j++)
            {
                if (worst.GroupOf[j] >= 0 && worst.GroupOf[j] != group)
                    draft.Lower[j] = draft.Upper[j] = 0;
            }
            foreach (var row in rows[group])
            {
                draft.AddTerms(model.Rows.ColumnsOf(row), model.Rows.ValuesOf(row));
                draft.EndRow(model.RowLower[row], model.RowUpper[row]);
            }
            return draft.Build();
        }
    }
}
