// Written from data/eia860-retrofit-costs.csv by `dotnet run --project tools/FlueCost.Tools -- refit`. Do not edit.
namespace FlueCost.Methods.Controls;

internal static partial class TrackRecord
{
    private static readonly Dictionary<string, Accuracy> Measured = new()
    {
        ["calibrated.*"] = new(330, 1.0217, 0.3203, 0.4727, 0.7970),
        ["cuecost.*"] = new(330, 0.7037, 0.4267, 0.3000, null),
        ["epa-cost.*"] = new(330, 1.4667, 0.5819, 0.3091, null),
        ["ipm.*"] = new(330, 1.7703, 0.7940, 0.2333, null),
        ["tftei.*"] = new(330, 1.0585, 0.4268, 0.3788, null),
        ["calibrated.dsi"] = new(24, 0.7498, 0.3569, 0.4583, 0.6250),
        ["ipm.dsi"] = new(24, 6.5486, 5.5486, 0.0417, null),
        ["tftei.dsi"] = new(24, 13.0489, 12.0489, 0.0000, null),
        ["calibrated.fabric-filter"] = new(54, 1.1292, 0.3783, 0.4444, 0.7778),
        ["cuecost.fabric-filter"] = new(54, 1.0806, 0.4187, 0.3889, null),
        ["epa-cost.fabric-filter"] = new(54, 1.8339, 0.8339, 0.2963, null),
        ["ipm.fabric-filter"] = new(54, 2.0803, 1.0803, 0.1481, null),
        ["tftei.fabric-filter"] = new(54, 1.3822, 0.4673, 0.3333, null),
        ["calibrated.lsd"] = new(12, 0.9629, 0.2398, 0.5833, 0.8333),
        ["cuecost.lsd"] = new(12, 0.9376, 0.3500, 0.4167, null),
        ["epa-cost.lsd"] = new(12, 1.6019, 0.6104, 0.0833, null),
        ["ipm.lsd"] = new(12, 1.7281, 0.7281, 0.0833, null),
        ["tftei.lsd"] = new(12, 1.0920, 0.3821, 0.4167, null),
        ["calibrated.lsfo"] = new(82, 1.0618, 0.3186, 0.4634, 0.8293),
        ["cuecost.lsfo"] = new(82, 0.7749, 0.4012, 0.3659, null),
        ["epa-cost.lsfo"] = new(82, 1.3074, 0.3811, 0.4024, null),
        ["ipm.lsfo"] = new(82, 1.4079, 0.4596, 0.4146, null),
        ["tftei.lsfo"] = new(82, 0.9205, 0.3445, 0.3902, null),
        ["calibrated.scr"] = new(125, 0.9850, 0.2887, 0.5040, 0.8160),
        ["cuecost.scr"] = new(125, 0.6413, 0.3984, 0.2800, null),
        ["epa-cost.scr"] = new(125, 1.5715, 0.6624, 0.2400, null),
        ["ipm.scr"] = new(125, 1.8019, 0.8192, 0.1840, null),
        ["tftei.scr"] = new(125, 0.9741, 0.2870, 0.5040, null),
        ["calibrated.sncr"] = new(57, 1.0008, 0.4963, 0.4211, 0.7193),
        ["cuecost.sncr"] = new(57, 0.6209, 0.6081, 0.1404, null),
        ["epa-cost.sncr"] = new(57, 0.9410, 0.5285, 0.3860, null),
        ["ipm.sncr"] = new(57, 2.2338, 1.2338, 0.1930, null),
        ["tftei.sncr"] = new(57, 2.3219, 1.3219, 0.1228, null),
    };
}
