namespace FlueCost.Methods;

/// <summary>The one bibliography.</summary>
internal static class Reports
{
    public const string CueCost =
        "US EPA, Coal Utility Environmental Cost (CUECost) Workbook User's Manual, Appendix F";

    public const string Ipm =
        "Sargent & Lundy, Dry Sorbent Injection for SO2/HCl Control Cost Development Methodology (2017)";

    public const string IpmRecalled =
        "Sargent & Lundy's cost equations for EPA's Integrated Planning Model (2013), model-recalled and checked against EPA's CoST table";

    public const string Tftei = "TFTEI, Estimation of Costs of Reduction Techniques for LCP: Methodology (2015)";

    public const string Iecm =
        "Carnegie Mellon University, Modeling of Integrated Environmental Control Systems for Coal-Fired Power Plants (1988)";

    public const string Efcc =
        "Carnegie Mellon University, Development and Application of Optimal Design Capability for Coal Gasification Systems, Task 1 (1995)";

    public const string EpaCost = "US EPA, Control Strategy Tool (CoST), measures for utility boilers (2016)";

    public const string Nems =
        "US Energy Information Administration, National Energy Modeling System (Annual Energy Outlook 2025)";

    public const string Upgrades =
        "No published method covers upgrades. Running costs follow Sargent & Lundy (2013, model-recalled) and CUECost; capital rests on a few projects and on EPA's CoST";

    public const string Quote = "The user's own quote";

    public const string PaidCosts =
        "US Energy Information Administration, Form EIA-860 (2019), Schedule 6A, for capital, and Form EIA-923, Schedule 8, for scrubbers' O&M; CUECost or Sargent & Lundy (2017) for the rest";
}
