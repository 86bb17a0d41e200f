using System.Net;
using System.Text;

namespace FlueCost.Files.Output;

/// <summary>Sets a page as one self-contained, printable HTML file, with no script and nothing to fetch.</summary>
internal static class HtmlWriter
{
    public static string Write(Page page)
    {
        using var styles = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream("report.css")!);
        var html = new StringBuilder(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(page.Title)}</title>
            <style>
            {styles.ReadToEnd()}</style>
            </head>
            <body>
            <header><p class="brand">FlueCost {Parts.Version}</p><h1>{Escape(page.Title)}</h1><p>{Escape(
                page.Subtitle
            )}</p></header>
            <main>

            """
        );
        foreach (var (block, caption) in page.Captioned())
        {
            html.Append(block.IsWarning ? "<section class=\"warnings\">" : "<section>")
                .Append(
                    block.Heading is null || caption is not null ? "" : Element($"h{block.Level + 1}", block.Heading)
                )
                .Append('\n')
                .Append(Body(block, caption))
                .Append("</section>\n");
        }

        return html.Append("</main>\n</body>\n</html>\n").ToString();
    }

    private static string Body(Block block, Caption? caption) =>
        block switch
        {
            Section => "",
            Paragraph paragraph => Element("p", paragraph.Text, paragraph.IsLead ? "lead" : null),
            Verbatim verbatim => Element("pre", verbatim.Text),
            Bullets bullets => $"<ul>{string.Concat(bullets.Items.Select(item => Element("li", item)))}</ul>",
            Facts facts =>
                $"<dl>{string.Concat(facts.Items.Select(fact => $"<div>{Element("dt", fact.Label)}{Element("dd", fact.Value)}</div>"))}</dl>",
            TableBlock { Table: var table } => Table(table, caption),
            Chart chart =>
                $"<figure>{Element("figcaption", caption!)}{Charts.Svg(chart)}{(chart.Notes.Count == 0 ? "" : Element("p", string.Join(' ', chart.Notes), "note"))}</figure>",
            _ => throw new ArgumentException($"HTML has no form for a {block.GetType().Name}.", nameof(block)),
        };

    private static string Table(ResultTable table, Caption? caption)
    {
        var rows = table
            .Rows.Select(row =>
                $"{(TotalLabel.Starts(row) ? "<tr class=\"total\">" : "<tr>")}{Cells("td", (column, i) => column.Show(row[i]))}</tr>"
            )
            .ToList();
        var start =
            rows.Count <= TableBlock.MostRowsKeptTogether ? "<div class=\"scroll whole\">" : "<div class=\"scroll\">";
        var head =
            $"{(caption is null ? "" : Element("caption", caption))}\n<thead><tr>{Cells("th", (column, _) => column.Label)}</tr></thead>";
        return $"{start}<table>{head}\n<tbody>\n{string.Join('\n', rows)}\n</tbody></table></div>";

        string Cells(string tag, Func<Column, int, string> text) =>
            string.Concat(table.Columns.Select((column, i) => Element(tag, text(column, i), column.Style)));
    }

    private static string Element(string tag, Caption caption) =>
        $"<{tag}><span>{caption.Kind} {caption.Number}.</span> {Escape(caption.Text)}</{tag}>";

    private static string Element(string tag, string text, string? style = null) =>
        $"<{tag}{(style is null ? "" : $" class=\"{style}\"")}>{Escape(text)}</{tag}>";

    private static string Escape(string text) => WebUtility.HtmlEncode(text);
}
