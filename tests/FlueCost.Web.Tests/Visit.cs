using System.Collections.Concurrent;
using FlueCost.Tests;
using Microsoft.Playwright;

namespace FlueCost.Web.Tests;

/// <summary>One Chromium for all of a class's tests, started by the first that needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    internal const string Program = "chromium";

    private IPlaywright? playwright;
    private IBrowser? browser;
    private IBrowserContext? context;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    internal async Task<Visit> VisitAsync(int width = 1440)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = ToolFactAttribute.Find(Program),
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );

        // In German, to show that the page's numbers do not follow the browser's language.
        context ??= await browser.NewContextAsync(new() { Locale = "de-DE" });
        var visit = new Visit(await Served.StartAsync(), await context.NewPageAsync());
        await visit.Page.SetViewportSizeAsync(width, 900);
        await visit.Page.GotoAsync(visit.Address);
        await visit.SettledAsync();
        return visit;
    }
}

/// <summary>The page, open on a server of its own.</summary>
internal sealed class Visit : IAsyncDisposable
{
    /// <summary>Matches once a result with a drawn chart has come.</summary>
    public const string Chart = "#result svg:visible";

    private readonly Served served;

    public Visit(Served served, IPage page)
    {
        (this.served, Page) = (served, page);
        page.SetDefaultTimeout((float)Served.Patience.TotalMilliseconds);
        page.Console += (_, message) => Complaints.Enqueue(message.Text);
        page.PageError += (_, error) => Complaints.Enqueue(error);
        page.Request += (_, request) =>
        {
            if (
                !request.Url.StartsWith(Address, StringComparison.Ordinal)
                && !request.Url.StartsWith("blob:", StringComparison.Ordinal)
            )
            {
                Complaints.Enqueue($"Asked for {request.Url}");
            }
        };
    }

    public IPage Page { get; }

    public string Address => served.Address.ToString();

    /// <summary>Everything on the console, every script error, and every request to anywhere else.</summary>
    public ConcurrentQueue<string> Complaints { get; } = [];

    public ILocator this[string selector] => Page.Locator(selector).First;

    public ILocator Box(string id) => this[$"[name='{id}']"];

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Waits for the answer to the last change, and returns its state: current, failed or empty.</summary>
    public async Task<string?> SettledAsync()
    {
        await this["#result[aria-busy=false]"].WaitForAsync();
        return await this["#status"].GetAttributeAsync("data-state");
    }

    public async Task<string?> ShowAsync(string view)
    {
        await this[$"nav button[value={view}]"].ClickAsync();
        return await SettledAsync();
    }

    public async Task<string?> TypeAsync(string id, string text)
    {
        await Box(id).FillAsync(text);
        return await SettledAsync();
    }

    public async Task<string?> ChooseAsync(string id, string option)
    {
        await Box(id).SelectOptionAsync(option);
        return await SettledAsync();
    }

    public Task UnfoldAsync() =>
        Page.EvaluateAsync("document.querySelectorAll('#result details').forEach(fold => { fold.open = true; })");

    public async Task<string?> LoadAsync(string example)
    {
        await this["#examples"].SelectOptionAsync(example);
        await Button("Load").ClickAsync();
        return await SettledAsync();
    }

    public async Task GiveFileAsync(ILocator button, string path) =>
        await (await Page.RunAndWaitForFileChooserAsync(() => button.ClickAsync())).SetFilesAsync(path);

    public async Task<(string Name, byte[] Bytes)> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        await served.DisposeAsync();
    }
}
