using System.Diagnostics;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace FlueCost.Files.Tests;

/// <summary>Other people's readers of Office files: Microsoft's validator, and LibreOffice.</summary>
internal static class Office
{
    private static readonly OpenXmlValidator Validator = new(FileFormatVersions.Office2019);

    public static void AssertValid(OpenXmlPackage package)
    {
        var faults = Validator
            .Validate(package)
            .Select(fault => $"{fault.Part?.Uri} {fault.Path?.XPath}: {fault.Description}")
            .ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(10)));
    }

    /// <summary>The text of each page of a PDF, as Poppler reads it.</summary>
    public static string[] Pages(string pdf)
    {
        using var reader = Process.Start(
            new ProcessStartInfo("pdftotext", ["-layout", pdf, "-"]) { RedirectStandardOutput = true }
        )!;
        return reader.StandardOutput.ReadToEnd().Split('\f', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Converts files of one folder in one start of LibreOffice, and gives the new files in the same order.</summary>
    public static List<string> Convert(string extension, IReadOnlyCollection<string> paths)
    {
        var folder = Path.GetDirectoryName(paths.First())!;
        var (results, profile) = (Path.Combine(folder, "converted"), new Uri(Path.Combine(folder, "profile")));
        var start = new ProcessStartInfo(
            "soffice",
            [$"-env:UserInstallation={profile}", "--headless", "--convert-to", extension, "--outdir", results, .. paths]
        )
        {
            RedirectStandardOutput = true,
        };
        using var office = Process.Start(start)!;
        office.StandardOutput.ReadToEnd();
        office.WaitForExit();
        return
        [
            .. paths.Select(path => Path.Combine(results, Path.ChangeExtension(Path.GetFileName(path), extension))),
        ];
    }
}
