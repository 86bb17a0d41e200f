using FlueCost.Methods.Sites;
using FlueCost.Studies.Trains;

namespace FlueCost.Studies.Compliance;

/// <summary>The trains that were tried on one site, and those that comply.</summary>
internal sealed class TrainSearch
{
    private TrainSearch(Standards standards, TrainBuilder builder, MethodOrder order, CancellationToken cancellation)
    {
        (Standards, Builder, Candidates) = (standards, builder, standards.Candidates(builder, cancellation));
        List<Train> all =
        [
            .. Candidates
                .Where(train => standards.Missed(train).Count == 0)
                .OrderBy(train => train.Annual)
                .ThenBy(train => train.Steps.Count),
        ];
        Complying = order.WithinSources(all);
        PassedOver = all.Count > 0 && !ReferenceEquals(all[0], Complying[0]) ? all[0] : null;
    }

    public Standards Standards { get; }

    public TrainBuilder Builder { get; }

    public IReadOnlyList<Train> Candidates { get; }

    /// <summary>By annual cost.</summary>
    public IReadOnlyList<Train> Complying { get; }

    /// <summary>A cheaper train that complies, but takes a method outside its range of size or fuel.</summary>
    public Train? PassedOver { get; }

    /// <exception cref="InputException">The rule does not cover the site.</exception>
    public static TrainSearch On(Site site, Rule? rule, MethodOrder order, CancellationToken cancellation)
    {
        var standards = new Standards(site, rule);
        var usual = new TrainSearch(standards, new(site, order), order, cancellation);
        return
            usual.Complying.Count == 0
            && new TrainSearch(standards, new(site, order, isLastResort: true), order, cancellation)
                is { Complying.Count: > 0 } last
            ? last
            : usual;
    }
}
