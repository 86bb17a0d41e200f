namespace FlueCost.Files.Output;

/// <summary>The pages and tables of one result. Each part is built only if it is asked for.</summary>
internal abstract class Report
{
    /// <summary>What a reader must know. The command line repeats it on standard error where the output has no room for it.</summary>
    public virtual IReadOnlyList<Warning> Warnings => [];

    /// <summary>Those that could change the answer. Beside a file that holds them all, the command line repeats only these.</summary>
    public virtual IEnumerable<Warning> MainWarnings => Warnings.Where(warning => !Parts.IsMinor(warning));

    /// <summary>For the screen, HTML and SVG.</summary>
    public abstract Page Page();

    /// <summary>For the screen without <c>--all</c>. It may leave out the charts and details, which are not shown there.</summary>
    public virtual Page FirstScreen() => Page();

    /// <summary>For spreadsheets. CSV and Parquet take the first table, and xlsx takes them all.</summary>
    public abstract IReadOnlyList<ResultTable> Tables();

    public IReadOnlyList<ResultTable> WorkbookTables() =>
        Warnings.Count == 0 ? Tables() : [.. Tables(), Parts.Table(Warnings)];

    /// <param name="stream">Where it goes.</param>
    /// <param name="repeat">The command and cases that give the result again, if a request made it.</param>
    public virtual void WriteWorkbook(Stream stream, Func<Block>? repeat = null) =>
        WorkbookWriter.Write(stream, WorkbookTables());
}
