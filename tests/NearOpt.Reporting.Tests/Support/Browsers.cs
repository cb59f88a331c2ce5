using PuppeteerSharp;

namespace NearOpt.Reporting.Tests;

/// <summary>Starts the browsers that are on the PATH, headless.</summary>
internal static class Browsers
{
    private static readonly string[] ChromiumFlags =
    [
        "--disable-gpu",
        "--disable-3d-apis",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    public static Task<IBrowser> Start(SupportedBrowser kind)
    {
        var options = new LaunchOptions
        {
            Browser = kind,
            Headless = true,
            Timeout = 0,
            DefaultViewport = new() { Width = 1200, Height = 900 },
        };
        if (kind == SupportedBrowser.Firefox)
        {
            options.ExecutablePath = Find("Firefox", "firefox-esr", "firefox");
            options.Protocol = ProtocolType.WebdriverBiDi;

            // Otherwise Firefox tries to fetch its own settings from the network as it starts.
            options.Env["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1";
            options.ExtraPrefsFirefox = new() { ["services.settings.server"] = "data:,#remote-settings-dummy/v1" };
        }
        else
        {
            options.ExecutablePath = Find("Chromium", "chromium", "chromium-browser", "google-chrome");

            // Chromium refuses to start as root with its sandbox.
            options.Args = Environment.IsPrivilegedProcess ? [.. ChromiumFlags, "--no-sandbox"] : ChromiumFlags;
        }
        return Puppeteer.LaunchAsync(options);
    }

    private static string Find(string name, params string[] commands)
    {
        var path = commands.Select(Shell.Find).OfType<string>().FirstOrDefault();
        Repository.Require(path is not null, $"{name} on the PATH");
        return path!;
    }
}
