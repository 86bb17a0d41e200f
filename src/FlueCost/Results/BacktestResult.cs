using FlueCost.Files.Backtests;
using FlueCost.Studies.Backtests;
using FlueCost.Worksheets;

namespace FlueCost.Results;

/// <summary>Every model against what plants paid, or reported of their running.</summary>
public sealed class BacktestResult : StudyResult
{
    private readonly BacktestReport report;

    internal BacktestResult(BacktestReport report)
        : base(report) => this.report = report;

    /// <summary>Whether the corrections were off.</summary>
    public bool AsPublished => report.AsPublished;

    /// <summary>The rows of the table, costed or skipped.</summary>
    public int RowsRead => report.RowsRead;

    /// <summary>Each project by each model.</summary>
    public IReadOnlyList<BacktestEstimate> Rows =>
        field ??= [.. report.Backtest.Rows.Select(row => new BacktestEstimate(row))];

    /// <summary>The accuracy of each model, and of each family.</summary>
    public IReadOnlyList<BacktestScore> Summary =>
        field ??= [.. report.Backtest.Summary.Select(score => new BacktestScore(score))];

    /// <summary>The rows that were skipped, by all models or by one.</summary>
    public IReadOnlyList<BacktestSkip> Skipped =>
        field ??= [.. report.Reasons.Select(same => new BacktestSkip(same.Key.Model, same.Key.Reason, same))];

    /// <summary>The corrections that changed any estimate.</summary>
    public IReadOnlyList<Correction> Corrections => [.. report.Corrections];
}

/// <summary>One model's estimate for one row.</summary>
public sealed class BacktestEstimate
{
    private readonly BacktestRow row;

    internal BacktestEstimate(BacktestRow row) => this.row = row;

    /// <summary>The project's row in the table.</summary>
    public int Row => row.Project.Row;

    /// <summary>The model's id.</summary>
    public string Model => row.Model.Id;

    /// <summary>What is tested: <c>capital</c>, <c>om</c> (without power), <c>sorbent</c> (short tons) or <c>power</c> (MWh).</summary>
    public string Measure => Spelling.Kebab(row.Tested);

    /// <summary>The model's figure.</summary>
    public double Estimate => row.Trial.Estimate;

    /// <summary>The low end of its range, if the model gives one.</summary>
    public double? P10 => row.Trial.Low;

    /// <summary>The high end.</summary>
    public double? P90 => row.Trial.High;

    /// <summary>What the plant paid or reported.</summary>
    public double Paid => row.Trial.Paid;

    /// <summary>The technique's id.</summary>
    public string Control => row.Project.Technique.Id;

    /// <summary>The money of these amounts: dollars of the project's year.</summary>
    public Money Money => Money.Usd(row.Project.Year);

    /// <summary>How the project lies outside the model's range, if it does.</summary>
    public string? OutOfRange => row.OutOfRange;
}

/// <summary>The accuracy of one model, or of a family.</summary>
public sealed class BacktestScore : PaidRecord
{
    internal BacktestScore(Score score)
        : base(score.Accuracy) =>
        (Model, Control, Measure) = (score.Model, score.Control, Spelling.Kebab(score.Tested));

    /// <inheritdoc cref="BacktestEstimate.Measure"/>
    public string Measure { get; }

    /// <summary>The model's id, or the family's with a star.</summary>
    public string Model { get; }

    /// <summary>The technique's id, or all of them pooled.</summary>
    public string Control { get; }
}

/// <summary>Rows that a back-test skipped for one reason.</summary>
public sealed class BacktestSkip : SkippedRows
{
    internal BacktestSkip(Model? model, string reason, IEnumerable<int> rows)
        : base(reason, rows) => Model = model?.Id;

    /// <summary>The model that skipped them. Null if all did.</summary>
    public string? Model { get; }
}
