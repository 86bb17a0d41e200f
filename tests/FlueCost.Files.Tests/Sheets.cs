using System.IO.Compression;
using System.Xml.Linq;
using ExcelDataReader;

namespace FlueCost.Files.Tests;

/// <summary>A workbook's values by sheet, as another reader than ours finds them.</summary>
internal sealed class Sheets : Dictionary<string, List<object?[]>>
{
    public static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    static Sheets() => System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);

    public static Sheets Read(string path)
    {
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        var sheets = new Sheets();
        do
        {
            var rows = sheets[reader.Name] = [];
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        } while (reader.NextResult());
        return sheets;
    }

    /// <summary>Removes every cached value, so that nothing can pass without being recalculated, and types over some inputs.</summary>
    public static string Strip(string path, params IEnumerable<(string Id, object Value)> edits)
    {
        var inputs = $"sheet{Read(path).Keys.ToList().IndexOf("Inputs") + 1}.xml";
        using var zip = ZipFile.Open(path, ZipArchiveMode.Update);
        foreach (var entry in zip.Entries.Where(entry => entry.Name.StartsWith("sheet", StringComparison.Ordinal)))
        {
            using var stream = entry.Open();
            var xml = XDocument.Load(stream);
            xml.Descendants(Main + "c")
                .Where(cell => cell.Element(Main + "f") is not null)
                .Elements(Main + "v")
                .Remove();
            foreach (var (id, value) in entry.Name == inputs ? edits : [])
            {
                var row = xml.Descendants(Main + "row").First(row => row.Elements().First().Value == id);
                var cell = row.Elements().ElementAt(2);
                cell.SetAttributeValue("t", value is string ? "inlineStr" : null);
                cell.ReplaceNodes(
                    value is string
                        ? new XElement(Main + "is", new XElement(Main + "t", value))
                        : new XElement(Main + "v", value)
                );
            }

            stream.SetLength(0);
            xml.Save(stream);
        }

        return path;
    }

    public static IEnumerable<(string Path, Sheets Sheets)> Recalculate(IReadOnlyCollection<string> paths) =>
        paths.Zip(Office.Convert("xlsx", paths).Select(Read));
}
