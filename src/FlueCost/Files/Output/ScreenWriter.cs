using System.Text;

namespace FlueCost.Files.Output;

/// <summary>Sets a page as plain text. It uses no terminal codes, so that it pastes and pipes cleanly.</summary>
internal sealed class ScreenWriter
{
    public const int DefaultWidth = 110;

    private const string Indent = "  ";
    private const string Gap = "  ";

    /// <summary>A text column is wrapped to fit the screen, but to no less than this.</summary>
    private const int NarrowestColumn = 24;

    private readonly StringBuilder text = new();
    private readonly int width;

    private ScreenWriter(int width) => this.width = width;

    public static string Write(Page page, bool details, int width)
    {
        var writer = new ScreenWriter(width);
        writer.Wrap(page.Title, "", "");
        writer.Wrap(page.Subtitle, "", "");
        foreach (
            var block in page.Blocks.Where(block =>
                block is not Chart && (details ? !block.IsSummary : !block.IsDetail)
            )
        )
        {
            writer.Write(block);
        }

        return writer.text.ToString();
    }

    /// <summary>Users' text must not carry control codes to a terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    private static List<string> Fold(string paragraph, int room)
    {
        var rows = new List<string>();
        var rest = Printable(paragraph);
        while (
            rest.Length > room
            && (rest.LastIndexOf(' ', room) is > 0 and var before ? before : rest.IndexOf(' ', room)) is > 0 and var cut
        )
        {
            rows.Add(rest[..cut]);
            rest = rest[(cut + 1)..];
        }

        return rest.Length == 0 ? rows : [.. rows, rest];
    }

    private void Write(Block block)
    {
        var start = text.Length;
        Row("");
        Wrap(block.Heading ?? "", "", "");
        var body = text.Length;
        switch (block)
        {
            case Section section:
                Row(new string(section.Level == 1 ? '=' : '-', Math.Min(width, section.Heading!.Length)));
                break;
            case Paragraph paragraph:
                var indent = block.Heading is null ? "" : Indent;
                Wrap(paragraph.Text, indent, indent);
                break;
            case Verbatim { Text.Length: > 0 } verbatim:
                Array.ForEach(verbatim.Text.TrimEnd('\n').Split('\n'), row => Row(Indent + Printable(row)));
                break;
            case Bullets bullets:
                bullets.Items.ToList().ForEach(item => Wrap(item, Indent + "- ", Indent + "  "));
                break;
            case Facts facts:
                Grid(
                    [.. facts.Items.Select(fact => new[] { fact.Label, fact.Value })],
                    [Column.Text("label", ""), Column.Text("value", "")],
                    []
                );
                break;
            case TableBlock { Table: var table }:
                var shown = table.Columns.Where(column => !column.IsWide).ToList();
                var rows = table.Rows.Select(row =>
                    row.Where((_, i) => !table.Columns[i].IsWide).Select((cell, i) => shown[i].Show(cell)).ToArray()
                );
                Grid([.. rows], shown, [.. table.Rows.Select(TotalLabel.Starts)]);
                break;
        }

        text.Length = text.Length == body ? start : text.Length;
    }

    private void Grid(List<string[]> rows, List<Column> columns, List<bool> isTotal)
    {
        if (rows.Count == 0)
        {
            return;
        }

        var widths = Widths(rows, columns);
        string[] rule = [.. columns.Select((column, i) => column.IsNumber ? new string('-', widths[i]) : "")];
        rows = [.. rows.SelectMany((row, i) => i > 0 && isTotal.ElementAtOrDefault(i) ? [rule, row] : new[] { row })];
        if (columns.Exists(column => column.Label.Length > 0))
        {
            rows =
            [
                [.. columns.Select(column => column.Label)],
                [.. columns.Select((_, i) => new string('-', widths[i]))],
                .. rows,
            ];
        }

        foreach (var cells in rows.Select(row => row.Select((cell, i) => Fold(cell, widths[i])).ToList()))
        {
            for (var fold = 0; cells.Exists(cell => cell.Count > fold); fold++)
            {
                Row(Indent + string.Join(Gap, cells.Select((cell, i) => Pad(cell.ElementAtOrDefault(fold) ?? "", i))));
            }
        }

        string Pad(string part, int i) => columns[i].IsNumber ? part.PadLeft(widths[i]) : part.PadRight(widths[i]);
    }

    /// <summary>Where the screen is too narrow, room is given up first in the headers of numbers, then in the widest columns of text.</summary>
    private int[] Widths(List<string[]> rows, List<Column> columns)
    {
        var needed = new int[columns.Count];
        var widths = new int[columns.Count];
        var excess = Indent.Length + Gap.Length * (columns.Count - 1) - width;
        for (var i = 0; i < columns.Count; i++)
        {
            needed[i] = Longest(rows.Select(row => row[i]));
            widths[i] = Math.Max(needed[i], columns[i].Label.Length);
            excess += widths[i];
        }

        if (excess <= 0)
        {
            return widths;
        }

        var least = new int[columns.Count];
        for (var i = 0; i < columns.Count; i++)
        {
            var words = rows.Select(row => row[i]).Append(columns[i].Label).SelectMany(cell => cell.Split(' '));
            least[i] = Math.Max(Longest(words), columns[i].IsNumber ? needed[i] : Math.Min(needed[i], NarrowestColumn));
        }

        for (; excess > 0 && Loosest() is { } loosest; excess--)
        {
            widths[loosest]--;
        }

        return widths;

        int? Loosest()
        {
            int? found = null;
            for (var i = 0; i < widths.Length; i++)
            {
                found = widths[i] > least[i] && (found is not { } best || Slack(i) > Slack(best)) ? i : found;
            }

            return found;
        }

        int Slack(int i) => widths[i] + (widths[i] > needed[i] ? 10_000 : 0);

        static int Longest(IEnumerable<string> texts) =>
            texts.Aggregate((longest, next) => next.Length > longest.Length ? next : longest).Length;
    }

    private void Wrap(string paragraph, string first, string others)
    {
        var rows = Fold(paragraph, width - first.Length);
        for (var i = 0; i < rows.Count; i++)
        {
            Row((i == 0 ? first : others) + rows[i]);
        }
    }

    private void Row(string row) => text.Append(row.Replace('\u00A0', ' ').AsSpan().TrimEnd()).Append('\n');
}
