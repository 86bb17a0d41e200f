using OxyPlot;

namespace FlueCost.Files.Output;

/// <summary>Measures text in Helvetica, whose widths Arial shares, so that a layout is the same on every machine.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    /// <summary>In the unit of the font's size. The metrics cover only Latin-1, so any other letter counts as a square.</summary>
    public double Width(string text, double size, bool bold = false) =>
        MeasureText(text, "", size, bold ? FontWeights.Bold : FontWeights.Normal).Width
        + size * text.Count(letter => letter > '\u00FF');

    /// <summary>The plotter's own measurer answers in points, three quarters of the pixels that the text takes in SVG.</summary>
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        base.MeasureText(text, "Helvetica", fontSize * 96 / 72, fontWeight);
}
