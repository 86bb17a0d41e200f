namespace FlueCost.Files.Output;

/// <summary>
/// Passes writes on until the run is cancelled, and reports a file that outgrows its limit as the I/O failure that it
/// is.
/// </summary>
internal sealed class OutputStream(Stream inner, CancellationToken cancellation = default) : Stream
{
    public bool IsForwardOnly { get; init; }

    public override bool CanRead => false;

    public override bool CanSeek => !IsForwardOnly && inner.CanSeek;

    public override bool CanWrite => true;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            inner.Write(buffer);
        }
        catch (ArgumentOutOfRangeException tooLarge)
        {
            // This is how .NET reports EFBIG.
            throw new IOException(
                "It is larger than the system allows a file to be. Raise that limit, or ask for less.",
                tooLarge
            );
        }
    }

    public override void Flush() => inner.Flush();

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void SetLength(long value) => inner.SetLength(value);
}
