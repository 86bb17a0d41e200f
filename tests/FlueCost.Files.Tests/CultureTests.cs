using System.Globalization;
using System.Text;
using FlueCost.Files.Cases;
using FlueCost.Tests;

namespace FlueCost.Files.Tests;

/// <summary>The command runs without cultures, but a program that uses the library may have any.</summary>
public class CultureTests
{
    public static TheoryData<string> Models => [.. Catalogue.Models.Select(model => model.Id)];

    [Theory, MemberData(nameof(Models))]
    public void A_result_has_the_same_bytes_under_a_decimal_comma(string id)
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            comma.NumberFormat.NumberDecimalSeparator,
            comma.NumberFormat.NumberGroupSeparator,
            comma.NumberFormat.NegativeSign
        ) = (",", ".", "\u2212");
        Assert.Equal(Written(id, CultureInfo.InvariantCulture), Written(id, comma));
    }

    private static string Written(string id, CultureInfo culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            var plant = CaseFile.Read(Repository.PathOf("examples/labadie-1.toml")) with { Money = Money.Usd(2025) };
            plant = id == "upgrade.scrubber" ? plant.With("installed.so2", "dry-scrubber") : plant;
            var result = new EstimateRequest { Model = id, Case = plant }.Run();
            using var stream = new MemoryStream();
            Array.ForEach([ReportFormat.Table, ReportFormat.Json, ReportFormat.Csv, ReportFormat.Html], kind =>
                result.Write(stream, kind)
            );
            return Encoding.UTF8.GetString(stream.ToArray());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
