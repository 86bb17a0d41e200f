using System.Text.Json.Nodes;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Web.Api;
using FlueCost.Worksheets;

namespace FlueCost.Web.Hosting;

/// <summary>
/// For each study, a route that takes the API's body and answers with the report's blocks. These serve the page, and
/// are no part of the API.
/// </summary>
internal static class PageRoutes
{
    public static IReadOnlyList<Route> All { get; } = [.. RequestType.Studies.Select(RouteOf), ColumnsRoute.Route];

    private static Route RouteOf(RequestType type)
    {
        var api = new RequestRoute(type);
        return api.Route with { Path = $"/page/{type.Name}", Work = call => Reply.Json(Answer(api.Run(call))) };
    }

    private static JsonObject Answer(StudyResult result)
    {
        var answer = PageJson.Of(result.Page());
        answer["warnings"] = result.Report.MainWarnings.ToJson(warning => new JsonObject
        {
            ["input"] = warning.InputId,
            ["message"] = warning.Message,
        });
        answer["used"] = result switch
        {
            SiteResult site => Used(site.Money, site.MgPerNm3PerLbPerMmbtu, site.Inputs, site.Prices),
            EstimateResult one => Used(one.Money, one.MgPerNm3PerLbPerMmbtu, one.Inputs, []),
            FleetResult fleet => Used(fleet.Money, null, [], fleet.Prices),
            _ => null,
        };
        return answer;
    }

    /// <summary>The values that the form shows in its empty boxes.</summary>
    private static JsonObject Used(
        Money money,
        double? concentration,
        IEnumerable<ReportedLine> inputs,
        IEnumerable<UsedPrice> prices
    ) =>
        new()
        {
            ["money"] = money.ToString(),
            ["concentration"] = concentration,
            ["values"] = inputs
                .Select(input => Value(input.Id, (JsonNode?)input.Choice ?? input.Value, input.Unit, input.Origin))
                .Concat(prices.Select(price => Value(price.Id, price.Value, price.Unit, price.Origin)))
                .ToJson(value => value),
        };

    private static JsonObject Value(string id, JsonNode? value, string unit, Origin? origin) =>
        new()
        {
            ["id"] = id,
            ["value"] = value,
            ["unit"] = unit,
            ["origin"] = origin is { } known ? Spelling.Kebab(known) : null,
        };
}
