namespace NearOpt.Solving;

/// <summary>What the variables' bounds allow a row.</summary>
internal static class Activity
{
    /// <summary>The least and the most of a row's sum, without the term of <paramref name="except"/>.</summary>
    public static Interval Of(LinearModel model, int row, int except = -1)
    {
        var columns = model.Rows.ColumnsOf(row);
        var values = model.Rows.ValuesOf(row);
        double least = 0,
            most = 0;
        for (var k = 0; k < columns.Length; k++)
        {
            var j = columns[k];
            if (j == except)
                continue;
            least += values[k] * (values[k] > 0 ? model.Lower[j] : model.Upper[j]);
            most += values[k] * (values[k] > 0 ? model.Upper[j] : model.Lower[j]);
        }
        return new(least, most);
    }
}
