using System.Collections.Concurrent;
using PuppeteerSharp;

namespace NearOpt.Reporting.Tests;

/// <summary>
/// Opens reports in headless Chromium, offline and without WebGL. A request or a console error fails the test.
/// </summary>
internal abstract class BrowserFixture
{
    private readonly ConcurrentQueue<string> complaints = [];
    private IBrowser? browser;

    protected IPage Tab { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task StartBrowser()
    {
        var path = new[] { "chromium", "chromium-browser", "google-chrome" }
            .Select(Shell.Find)
            .OfType<string>()
            .FirstOrDefault();
        Repository.Require(path is not null, "Chromium on the PATH");
        string[] flags =
        [
            "--disable-gpu",
            "--disable-3d-apis",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];
        browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = path,
                Headless = true,
                Timeout = 0,
                DefaultViewport = new() { Width = 1200, Height = 900 },

                // Chromium refuses to start as root with its sandbox.
                Args = Environment.IsPrivilegedProcess ? [.. flags, "--no-sandbox"] : flags,
            }
        );
    }

    [OneTimeTearDown]
    public async Task StopBrowser() => await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);

    [SetUp]
    public async Task OpenTab()
    {
        complaints.Clear();
        Tab = await browser!.NewPageAsync();
        Tab.DefaultTimeout = Tab.DefaultNavigationTimeout = 300_000;
        await Tab.SetOfflineModeAsync(true);
        Tab.PageError += (_, error) => complaints.Enqueue(error.Message);
        Tab.Console += (_, entry) =>
            Complain(entry.Message.Type is ConsoleType.Error or ConsoleType.Warning, entry.Message.Text);
        Tab.Request += (_, sent) =>
            Complain(
                !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal)
                    && !sent.Request.Url.EndsWith("/report.html", StringComparison.Ordinal),
                sent.Request.Url
            );
    }

    [TearDown]
    public async Task CloseTab()
    {
        await Tab.DisposeAsync();
        Assert.That(complaints, Is.Empty);
    }

    protected Task Open(string report) => Tab.GoToAsync(new Uri(report).AbsoluteUri);

    protected Task<string[]> Texts(string selector) =>
        Tab.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(node => node.textContent)",
            selector
        );

    protected async Task<int> Count(string selector) => (await Texts(selector)).Length;

    private void Complain(bool isWrong, string text)
    {
        if (isWrong)
            complaints.Enqueue(text);
    }
}
