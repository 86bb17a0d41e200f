using System.Runtime.InteropServices;
using System.Text;
using FlueCost.Files.Output;

namespace FlueCost.Cli;

/// <summary>Where a command writes, and how it learns that the user wants it to stop.</summary>
internal abstract class Terminal
{
    /// <summary>For results.</summary>
    public abstract Stream Output { get; }

    /// <summary>For progress, warnings and errors.</summary>
    public abstract TextWriter Error { get; }

    /// <summary>Whether a person is watching standard error, so that progress is worth drawing.</summary>
    public virtual bool IsInteractive => false;

    public virtual int Width => ScreenWriter.DefaultWidth;

    /// <summary>Cancelled by Ctrl-C, or by the terminal closing. Once a command has asked for it, the command must heed it.</summary>
    public virtual CancellationToken Cancellation => CancellationToken.None;

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));
}

/// <summary>The process's own streams and signals, each set up only when it is first used, to keep start-up short.</summary>
internal sealed class ConsoleTerminal : Terminal, IDisposable
{
    /// <summary>SIGXFSZ, which has this number on Linux and macOS.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>
    /// Left alone, that signal would end the process before the write could fail and be cleaned up. It is handled on
    /// another thread, perhaps after the command has ended, so the handler is never taken off.
    /// </summary>
    private static PosixSignalRegistration? fileTooLarge;

    private readonly CancellationTokenSource stop = new();
    private PosixSignalRegistration[]? signals;

    public ConsoleTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }
    }

    public override Stream Output { get; } = new OutputStream(Console.OpenStandardOutput());

    public override TextWriter Error =>
        field ??= new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };

    public override bool IsInteractive => !Console.IsErrorRedirected;

    public override int Width =>
        Console.IsOutputRedirected || Console.WindowWidth < 40 ? base.Width : Math.Min(Console.WindowWidth - 1, 160);

    public override CancellationToken Cancellation
    {
        get
        {
            signals ??=
            [
                PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
                PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
                PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop),
                PosixSignalRegistration.Create(PosixSignal.SIGQUIT, Stop),
            ];
            if (!OperatingSystem.IsWindows())
            {
                fileTooLarge ??= PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
            }

            return stop.Token;
        }
    }

    public void Dispose()
    {
        Array.ForEach(signals ?? [], signal => signal.Dispose());
        stop.Dispose();
    }

    /// <summary>The first signal asks the command to stop; a second one ends the process.</summary>
    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = !stop.IsCancellationRequested;
        stop.Cancel();
    }
}
