using OxyPlot;

namespace FlueCost.Files.Output;

/// <summary>A report as people read it. All text is plain; each writer escapes it.</summary>
internal sealed record Page(string Title, string Subtitle, IReadOnlyList<Block> Blocks)
{
    /// <summary>The answer in a few words, for the web page's status line.</summary>
    public string? Outcome { get; init; }

    /// <summary>The blocks that HTML, Word and the web page show.</summary>
    public IEnumerable<Block> InFull => Blocks.Where(block => !block.IsSummary && !block.IsEmpty);

    /// <summary>Those blocks, each with its caption if its heading is one. Figures and tables are counted apart.</summary>
    public IEnumerable<(Block Block, Caption? Caption)> Captioned()
    {
        var (figures, tables) = (0, 0);
        foreach (var block in InFull)
        {
            yield return (
                block,
                block switch
                {
                    Chart chart => new("Figure", ++figures, chart.Title),
                    TableBlock { IsCaptioned: true, Heading: { } text } => new("Table", ++tables, text),
                    _ => null,
                }
            );
        }
    }
}

internal sealed record Caption(string Kind, int Number, string Text);

/// <summary>A part of a page. One that holds nothing is left out.</summary>
internal abstract record Block(string? Heading)
{
    /// <summary>Of its heading: 1 for a section of the report, and 2 or 3 for a part of the section before it.</summary>
    public int Level { get; init; } = 1;

    /// <summary>Shown in HTML and Word, folded on the web page, and on the screen only with <c>--all</c>.</summary>
    public bool IsDetail { get; init; }

    /// <summary>A detail that the web page leaves open, since only the screen has a summary of it.</summary>
    public bool IsUnfolded { get; init; }

    /// <summary>A short form or a hint for the first screen, left out wherever details are shown.</summary>
    public bool IsSummary { get; init; }

    public bool IsWarning { get; init; }

    public abstract bool IsEmpty { get; }
}

internal record Paragraph(string? Heading, string Text) : Block(Heading)
{
    /// <summary>The report's answer, which stands out from the rest.</summary>
    public bool IsLead { get; init; }

    public override bool IsEmpty => Text.Length == 0;
}

/// <summary>A heading by itself, over the blocks that follow.</summary>
internal sealed record Section(string Heading) : Paragraph(Heading, "")
{
    public override bool IsEmpty => false;
}

/// <summary>Text whose spacing matters, such as a case file or a histogram.</summary>
internal sealed record Verbatim(string? Heading, string Text) : Block(Heading)
{
    public override bool IsEmpty => Text.Length == 0;
}

internal sealed record Bullets(string? Heading, IReadOnlyList<string> Items) : Block(Heading)
{
    public override bool IsEmpty => Items.Count == 0;
}

/// <summary>Headline figures.</summary>
internal sealed record Facts(string? Heading, IReadOnlyList<Fact> Items) : Block(Heading)
{
    public override bool IsEmpty => Items.Count == 0;
}

/// <summary>One headline figure. A report may write it as a pair.</summary>
internal sealed record Fact(string Label, string Value, Derivation? Link = null)
{
    public static implicit operator Fact((string Label, string Value) pair) => new(pair.Label, pair.Value);
}

/// <summary>A table. A row that starts with a <see cref="TotalLabel"/> is set as a total.</summary>
internal sealed record TableBlock(string? Heading, ResultTable Table) : Block(Heading)
{
    /// <summary>In print, a table no longer than this stays on one page.</summary>
    public const int MostRowsKeptTogether = 14;

    /// <summary>In HTML and Word its heading is a numbered caption, and starts no section.</summary>
    public bool IsCaptioned { get; init; }

    public override bool IsEmpty => !Table.Rows.Any();
}

/// <summary>
/// Drawn in HTML and SVG, and left off the screen. Start the plot with <see cref="Charts.New"/>. Word draws only the
/// charts that are data: <see cref="BarChart"/> and <see cref="PointChart"/>.
/// </summary>
internal record Chart(string Title, Func<PlotModel> Plot, int Height = 420) : Block(Title)
{
    /// <summary>Short sentences that stand with it.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public override bool IsEmpty => false;

    /// <summary>The plot for a width, and the height that it then needs, both in pixels.</summary>
    public virtual (PlotModel Plot, int Height) Fitted(int width) => (Plot(), Height);
}
