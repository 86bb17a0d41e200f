using System.IO.Compression;
using System.Text;
using System.Xml;

namespace FlueCost.Files.Output;

/// <summary>The zip of XML parts that an Office file is. It holds no date, so the same parts give the same bytes.</summary>
internal sealed class OfficePackage(Stream stream) : IDisposable
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private const string Types = "application/vnd.openxmlformats-";

    private static readonly DateTimeOffset EarliestZipDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    // A zip is laid out differently where it can seek, so it never may.
    private readonly ZipArchive zip = new(new OutputStream(stream) { IsForwardOnly = true }, ZipArchiveMode.Create);
    private readonly StringBuilder contentTypes = new();

    /// <summary>Text for an element or an attribute. What XML cannot hold becomes a space.</summary>
    public static string Escape(string text)
    {
        var xml = new StringBuilder(text.Length);
        foreach (var letter in text.EnumerateRunes())
        {
            _ = letter.Value switch
            {
                '&' => xml.Append("&amp;"),
                '<' => xml.Append("&lt;"),
                '>' => xml.Append("&gt;"),
                '"' => xml.Append("&quot;"),
                > char.MaxValue => xml.Append(letter.ToString()),
                var code => xml.Append(XmlConvert.IsXmlChar((char)code) ? (char)code : ' '),
            };
        }

        return xml.ToString();
    }

    /// <param name="path">From the package's root.</param>
    /// <param name="type">The part's content type, less what all of them start and end with.</param>
    /// <param name="xml">Without a declaration.</param>
    public void Add(string path, string type, string xml)
    {
        using var writer = Start(path, type);
        writer.Write(xml);
    }

    /// <summary>As <see cref="Add"/>, for a part that is written piece by piece.</summary>
    public TextWriter Start(string path, string type)
    {
        Declare(path, $"officedocument.{type}+xml");
        return Xml(path);
    }

    public void AddWorkbook(string path, Action<Stream> write)
    {
        Declare(path, "officedocument.spreadsheetml.sheet");
        using var part = Open(path);
        write(part);
    }

    /// <summary>Gives a part its links, whose ids are rId1, rId2 and so on.</summary>
    public void Link(string path, IEnumerable<(string Type, string Target)> links)
    {
        var name = path.LastIndexOf('/') + 1;
        using var writer = Xml($"{path[..name]}_rels/{path[name..]}.rels");
        writer.Write("<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">");
        foreach (var (i, (type, target)) in links.Index())
        {
            writer.Write($"<Relationship Id=\"rId{i + 1}\" Type=\"{Relationships}/{type}\" Target=\"{target}\"/>");
        }

        writer.Write("</Relationships>");
    }

    public void Finish(string mainPart)
    {
        Link("", [("officeDocument", mainPart)]);
        using var writer = Xml("[Content_Types].xml");
        writer.Write(
            "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                + $"<Default Extension=\"rels\" ContentType=\"{Types}package.relationships+xml\"/>"
                + $"<Default Extension=\"xml\" ContentType=\"application/xml\"/>{contentTypes}</Types>"
        );
    }

    public void Dispose() => zip.Dispose();

    private void Declare(string path, string type) =>
        contentTypes.Append("<Override PartName=\"/" + path + "\" ContentType=\"" + Types + type + "\"/>");

    private StreamWriter Xml(string path)
    {
        var writer = new StreamWriter(Open(path), bufferSize: 1 << 14);
        writer.Write(Declaration);
        return writer;
    }

    private Stream Open(string path)
    {
        var entry = zip.CreateEntry(path);
        entry.LastWriteTime = EarliestZipDate;
        return entry.Open();
    }
}
