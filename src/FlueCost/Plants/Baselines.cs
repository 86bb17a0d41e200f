using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>Yearly emissions, which an analysis starts from. Beside a rate they fix how much the unit runs, and alone they set that rate.</summary>
internal static class Baselines
{
    private const double PoundsPerTon = 2000;

    /// <summary>Enough for rates of three digits.</summary>
    private const double Tolerance = 0.02;

    /// <summary>The first pollutant that is given both a rate and a baseline, if any.</summary>
    public static Pollutant? FixingHours(Func<Input, bool> isGiven) =>
        PollutantTable
            .Targets.Where(pollutant =>
                isGiven(EmissionInputs.Baseline(pollutant)) && isGiven(EmissionInputs.Inlet(pollutant))
            )
            .Cast<Pollutant?>()
            .FirstOrDefault();

    public static void Impose(Sheet sheet, Plant plant)
    {
        var (rated, emitted) = (new List<Pollutant>(), sheet.Section("Emissions"));
        foreach (var pollutant in PollutantTable.Targets)
        {
            var (baseline, inlet) = (EmissionInputs.Baseline(pollutant), EmissionInputs.Inlet(pollutant));
            if (sheet.IsGiven(baseline) && sheet.IsGiven(inlet))
            {
                rated.Add(pollutant);
            }
            else if (sheet.IsGiven(baseline))
            {
                sheet.Impose(inlet, Origin.Derived, $"from {baseline.Id}", () =>
                    PerHour(pollutant, plant.FullLoadHours) / plant.HeatInput
                );
            }
        }

        if (rated is [var first, .. var others])
        {
            var source = $"from {EmissionInputs.Baseline(first).Id} and {EmissionInputs.Inlet(first).Id}";
            sheet.Impose(PlantInputs.FullLoadHours, Origin.Derived, source, () =>
            {
                var hours = Hours(first);
                others.ForEach(other => RequireAgreement(first, hours, other));
                return hours;
            });
        }

        Value Pounds(Pollutant pollutant) => emitted.Read(EmissionInputs.Baseline(pollutant)) * PoundsPerTon;

        Value PerHour(Pollutant pollutant, Value hours)
        {
            sheet.Refuse(
                hours <= 0,
                "conflict",
                $"{EmissionInputs.Baseline(pollutant).Id} is given for a unit that does not run. Give its capacity factor, or leave the baseline out.",
                EmissionInputs.Baseline(pollutant)
            );
            return Pounds(pollutant) / hours;
        }

        Value Hours(Pollutant pollutant)
        {
            var (pounds, rate) = (Pounds(pollutant), plant.Emissions.Today(pollutant));
            var (baseline, most) = (
                EmissionInputs.Baseline(pollutant),
                rate * plant.HeatInput * PlantInputs.HoursPerYear
            );
            sheet.Refuse(
                pounds > most,
                "conflict",
                $"{baseline.Id} is {emitted.Read(baseline)}, but at {rate} the unit emits only {most / PoundsPerTon} ton/yr if it runs all year at full load. Correct one of them, or the unit's size.",
                baseline
            );
            return pounds / (rate * plant.HeatInput);
        }

        void RequireAgreement(Pollutant first, Value hours, Pollutant other)
        {
            var own = Hours(other);
            sheet.Refuse(
                Differ(hours, own, Tolerance),
                "conflict",
                $"At their rates, {EmissionInputs.Baseline(first).Id} takes {hours} full-load hours a year and {EmissionInputs.Baseline(other).Id} takes {own}. Give figures of the same year, with the rates to three digits, or leave out {EmissionInputs.Inlet(other).Id}.",
                EmissionInputs.Baseline(other)
            );
        }
    }
}
