using System.Text.Json.Nodes;
using System.Xml.Linq;
using FlueCost.Files.Output;
using FlueCost.Web.Api;

namespace FlueCost.Web.Hosting;

/// <summary>Sets a report's page as the JSON that <c>blocks.js</c> draws. Every cell is already formatted.</summary>
internal sealed class PageJson
{
    private const int PhoneWidth = 440;

    /// <summary>Those that figures link to, each written once and named by its place.</summary>
    private readonly List<Estimate> estimates = [];

    public static JsonObject Of(Page page)
    {
        var writer = new PageJson();
        return new()
        {
            ["title"] = page.Title,
            ["subtitle"] = page.Subtitle,
            ["outcome"] = page.Outcome,
            ["blocks"] = page.Captioned().ToJson(one => writer.Block(one.Block, one.Caption is not null)),
            ["estimates"] = writer.estimates.ToJson(estimate => new JsonObject
            {
                ["model"] = estimate.Model.Id,
                ["case"] = CaseJson.Write(estimate.Case),
            }),
        };
    }

    /// <summary>The page's security policy allows neither markup nor inline styles, so a drawing goes as a tree.</summary>
    private static JsonObject Drawing(XElement element)
    {
        var attributes = new JsonObject();
        foreach (
            var attribute in element.Attributes().Where(each => !each.IsNamespaceDeclaration && each.Name != "style")
        )
        {
            attributes[attribute.Name.LocalName] = attribute.Value;
        }

        foreach (var rule in (element.Attribute("style")?.Value ?? "").Split(';'))
        {
            if (rule.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value])
            {
                attributes[name] = value;
            }
        }

        return new()
        {
            ["tag"] = element.Name.LocalName,
            ["attributes"] = attributes,
            ["text"] = element.HasElements ? null : element.Value,
            ["children"] = element.Elements().ToJson(Drawing),
        };
    }

    private JsonObject Block(Block block, bool isCaptioned)
    {
        JsonObject json = block switch
        {
            Section => new() { ["kind"] = "section" },
            Paragraph paragraph => new()
            {
                ["kind"] = paragraph.IsLead ? "lead" : "paragraph",
                ["text"] = paragraph.Text,
            },
            Verbatim verbatim => new() { ["kind"] = "verbatim", ["text"] = verbatim.Text },
            Bullets bullets => new() { ["kind"] = "list", ["items"] = bullets.Items.ToJson(item => item) },
            Facts facts => new() { ["kind"] = "facts", ["items"] = facts.Items.ToJson(Fact) },
            TableBlock table => Table(table.Table),
            BarChart bars => new()
            {
                ["kind"] = "bars",
                ["axis"] = bars.AxisTitle,
                ["groups"] = bars.Groups.ToJson(Group),
            },
            Chart chart => new()
            {
                ["kind"] = "chart",
                ["wide"] = Drawing(Charts.Element(chart)),
                ["narrow"] = Drawing(Charts.Element(chart, width: PhoneWidth)),
            },
            _ => throw new ArgumentException($"The page has no form for a {block.GetType().Name}.", nameof(block)),
        };
        json["heading"] = block.Heading;
        json["starts"] = block is { Heading: not null, Level: 1 } && !isCaptioned;
        json["folded"] = block is { IsDetail: true, IsUnfolded: false, Heading: not null };
        json["warning"] = block.IsWarning;
        json["notes"] = ((block as Chart)?.Notes ?? []).ToJson(note => note);
        return json;
    }

    private JsonObject Table(ResultTable table) =>
        new()
        {
            ["kind"] = "table",
            ["totals"] = table.Rows.Index().Where(row => TotalLabel.Starts(row.Item)).ToJson(row => row.Index),
            ["columns"] = table.Columns.ToJson(column => new JsonObject
            {
                ["label"] = column.Label,
                ["style"] = column.Style,
            }),
            ["rows"] = table.Rows.ToJson(row =>
                row.Zip(table.Columns, (cell, column) => Figure(column.Show(cell), (cell as LinkedCell)?.Link))
                    .ToJson(cell => cell)
            ),
        };

    private JsonObject Group(BarGroup group) =>
        new()
        {
            ["name"] = group.Name,
            ["bars"] = group.Bars.ToJson(Bar),
            ["band"] = group.Band is { } band
                ? new JsonObject
                {
                    ["label"] = band.Label,
                    ["low"] = Bar(band.Low),
                    ["high"] = Bar(band.High),
                }
                : null,
        };

    private JsonObject Bar(Bar bar) =>
        new()
        {
            ["label"] = bar.Label,
            ["value"] = bar.Value,
            ["figure"] = Figure(bar.Text ?? "", bar.Link),
            ["marked"] = bar.IsMarked,
        };

    private JsonObject Fact(Fact fact) => new() { ["label"] = fact.Label, ["figure"] = Figure(fact.Value, fact.Link) };

    private JsonNode Figure(string text, Derivation? link) =>
        link switch
        {
            LineLink line => new JsonObject
            {
                ["text"] = text,
                ["estimate"] = Place(line.Estimate),
                ["line"] = line.LineId,
            },
            Calculation calculation => new JsonObject
            {
                ["text"] = text,
                ["label"] = calculation.Label,
                ["value"] = calculation.Value,
                ["formula"] = calculation.Formula,
                ["terms"] = calculation.Terms.ToJson(Fact),
            },
            _ => (JsonNode)text,
        };

    private int Place(Estimate estimate)
    {
        if (!estimates.Contains(estimate))
        {
            estimates.Add(estimate);
        }

        return estimates.IndexOf(estimate);
    }
}
