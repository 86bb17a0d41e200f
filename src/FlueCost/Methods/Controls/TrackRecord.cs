namespace FlueCost.Methods.Controls;

/// <summary>How each model has fared against the plants in data/. The calibrated models' capital and O&amp;M are cross-validated.</summary>
internal static partial class TrackRecord
{
    /// <summary>By a model's id, or a family's such as <c>cuecost.*</c>. Null where the data has nothing comparable.</summary>
    public static Accuracy? Of(string id, Tested tested = Tested.Capital) => Measured.GetValueOrDefault((id, tested));
}
