using System.Collections.Concurrent;
using System.Text;
using PuppeteerSharp;

namespace NearOpt.Reporting.Tests;

/// <summary>
/// Opens reports in a headless browser. An error in the page fails the test. Chromium is offline and without WebGL,
/// and there a request or a warning fails it too.
/// </summary>
internal abstract class BrowserFixture(SupportedBrowser kind = SupportedBrowser.Chrome)
{
    // Makes window.saved the name of the next download, a comma, and its content as a data address.
    private const string CatchDownload = """
        () => {
          const blobs = (window.blobs ??= new Map());
          const create = (window.create ??= URL.createObjectURL);
          URL.createObjectURL = blob => {
            const address = create(blob);
            blobs.set(address, blob);
            return address;
          };
          window.saved = new Promise(done => {
            HTMLAnchorElement.prototype.click = function () {
              if (!blobs.has(this.href)) return done(`${this.download},${this.href}`);
              const reader = new FileReader();
              reader.onload = () => done(`${this.download},${reader.result}`);
              reader.readAsDataURL(blobs.get(this.href));
            };
          });
        }
        """;

    private readonly ConcurrentQueue<string> complaints = [];
    private IBrowser? browser;

    protected IPage Tab { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task StartBrowser() => browser = await Browsers.Start(kind);

    [OneTimeTearDown]
    public async Task StopBrowser() => await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);

    [SetUp]
    public async Task OpenTab()
    {
        complaints.Clear();
        Tab = await browser!.NewPageAsync();
        Tab.DefaultTimeout = Tab.DefaultNavigationTimeout = 300_000;
        Tab.PageError += (_, error) => complaints.Enqueue(error.Message);
        if (kind == SupportedBrowser.Firefox)
            return;
        await Tab.SetOfflineModeAsync(true);
        Tab.Console += (_, entry) =>
            Complain(entry.Message.Type is ConsoleType.Error or ConsoleType.Warning, entry.Message.Text);
        Tab.Request += (_, sent) =>
            Complain(
                !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal)
                    && !sent.Request.Url.StartsWith("blob:", StringComparison.Ordinal)
                    && !sent.Request.Url.Split('#')[0].EndsWith("/report.html", StringComparison.Ordinal),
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

    /// <summary>Goes to a selection, as a link to it would.</summary>
    protected Task Ask(string address) =>
        Tab.EvaluateFunctionAsync(
            "hash => new Promise(done => { onhashchange = () => done(); location.hash = hash; })",
            address
        );

    protected Task<SavedFile> Save(string button) =>
        Save(() => Tab.EvaluateFunctionAsync("button => document.querySelector(button).click()", button));

    /// <summary>Catches a download at its link, so that nothing is written to the user's folders.</summary>
    protected async Task<SavedFile> Save(Func<Task> act)
    {
        await Tab.EvaluateFunctionAsync(CatchDownload);
        await act();
        var parts = (await Tab.EvaluateFunctionAsync<string>("() => window.saved")).Split(',', 3);
        var isEncoded = parts[1].EndsWith(";base64", StringComparison.Ordinal);
        return new(
            parts[0],
            isEncoded ? Convert.FromBase64String(parts[2]) : Encoding.UTF8.GetBytes(Uri.UnescapeDataString(parts[2]))
        );
    }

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
