using FlueCost.Methods.Controls;
using FlueCost.Tests;
using FlueCost.Tools;

namespace FlueCost.Files.Tests.Backtests;

public class RefitTests
{
    [Fact]
    public void The_stored_fit_the_records_and_the_validation_page_follow_from_the_data() =>
        Assert.All(Refit.Files(Repository.Root), file =>
            Assert.True(
                File.ReadAllText(Repository.PathOf(file.Path)) == file.Text,
                $"{file.Path} is stale. Run: dotnet run --project tools/FlueCost.Tools -- refit"
            )
        );

    [Fact]
    public void On_unseen_plants_the_calibrated_capital_meets_its_targets()
    {
        var record = TrackRecord.Of("calibrated.*")!;

        Assert.InRange(record.MedianError, 0, 0.33);
        Assert.InRange(record.MedianRatio, 0.85, 1.15);
        Assert.InRange(record.InsideRange!.Value, 0.72, 0.88);
    }

    [Fact]
    public void On_unseen_plants_the_scrubbers_OM_meets_its_targets()
    {
        var record = TrackRecord.Of("calibrated.*", Tested.Om)!;

        Assert.InRange(record.MedianError, 0, 0.36);
        Assert.InRange(record.MedianRatio, 0.8, 1.25);
    }

    // Independently computed, by tests/independent/paid_costs.py.
    [Theory]
    [InlineData("Capital", 1.038, 0.309)]
    [InlineData("Om", 1.011, 0.292)]
    public void The_cross_validation_agrees_with_another_one(string tested, double ratio, double error)
    {
        var record = TrackRecord.Of("calibrated.*", Enum.Parse<Tested>(tested))!;

        Near.Absolute(ratio, record.MedianRatio, 0.015);
        Near.Absolute(error, record.MedianError, 0.01);
    }

    [Fact]
    public void Rebuilds_and_impossible_costs_set_neither_the_fit_nor_its_range()
    {
        var samples = Drawn();
        Sample[] odd =
        [
            .. samples
                .Take(9)
                .Select(sample => sample with { Plant = $"r{sample.Plant}", Paid = sample.Paid / 3, IsRebuild = true }),
            .. samples.Take(9).Select(sample => sample with { Plant = $"i{sample.Plant}", Paid = sample.Paid / 30 }),
        ];
        var (clean, mixed) = (
            new CapitalFit(samples).Curve()["scr"],
            new CapitalFit([.. samples, .. odd]).Curve()["scr"]
        );

        Assert.Equal(clean, mixed);
    }

    // Independently computed: the law that the reports were drawn from.
    [Fact]
    public void The_OM_fit_finds_its_parts_and_a_plant_has_no_part_in_its_own_estimate()
    {
        var random = new Random(3);
        var samples = Enumerable
            .Range(0, 120)
            .Select(i => (Index: i, Size: 100 + 900 * random.NextDouble(), Tons: 80_000 * random.NextDouble()))
            .Select(unit => new OmSample(
                $"{unit.Index / 3}",
                unit.Size,
                unit.Tons,
                40 * unit.Tons,
                (40 * unit.Tons + 2e6 * Math.Pow(unit.Size / 500, 0.6) + 25 * unit.Tons)
                    * (0.99 + 0.02 * random.NextDouble())
            ))
            .ToList();
        var fit = new OmFit(samples);
        var changed = samples.ConvertAll(sample =>
            sample.Plant == "0" ? sample with { Reported = 2 * sample.Reported } : sample
        );

        Near.Relative(2e6, fit.Curve().BySize, 0.02);
        Near.Absolute(0.6, fit.Curve().SizeExponent, 0.02);
        Near.Relative(25, fit.Curve().PerTon, 0.03);
        Assert.Equal(fit.CrossValidated.First().Estimate, new OmFit(changed).CrossValidated.First().Estimate);
    }

    [Fact]
    public void A_plant_s_own_costs_have_no_part_in_its_cross_validated_estimate()
    {
        var samples = Drawn();
        var changed = samples.ConvertAll(sample =>
            sample.Plant == "0" ? sample with { Paid = 2 * sample.Paid } : sample
        );

        Assert.Equal(
            new CapitalFit(samples).CrossValidated.First().Estimate,
            new CapitalFit(changed).CrossValidated.First().Estimate
        );
    }

    [Fact]
    public void Wild_costs_hardly_move_the_fit()
    {
        var curve = new CapitalFit([
            .. Drawn().Select((sample, i) => i % 8 == 0 ? sample with { Paid = sample.Paid / 1000 } : sample),
        ]).Curve();

        // Independently computed: the law that the costs were drawn from, in dollars of 2016 rather than as spent from 2014 to 2016.
        Near.Absolute(0.7, curve.SizeExponent, 0.03);
        Near.Relative(200 * 541.7 * 3 / (576.1 + 556.8 + 541.7), curve["scr"].PerKw, 0.04);
    }

    private static List<Sample> Drawn()
    {
        var random = new Random(5);
        return
        [
            .. Enumerable
                .Range(0, 80)
                .Select(i => (Index: i, Size: 100 + 900 * random.NextDouble()))
                .Select(unit => new Sample(
                    $"{unit.Index / 2}",
                    "scr",
                    unit.Size,
                    unit.Index % 3 == 0 ? 2015 : 2016,
                    200 * 500_000 * Math.Pow(unit.Size / 500, 0.7) * (0.9 + 0.2 * random.NextDouble())
                )),
        ];
    }
}
