using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

// The oldest systems that both .NET 10 and the solvers' libraries run on.
var wheelPlatforms = new Dictionary<string, string>
{
    ["linux-x64"] = "manylinux_2_27_x86_64",
    ["linux-arm64"] = "manylinux_2_27_aarch64",
    ["osx-x64"] = "macosx_14_0_x86_64",
    ["osx-arm64"] = "macosx_14_0_arm64",
    ["win-x64"] = "win_amd64",
};

// For this platform, or for another with --runtime=osx-arm64 and the like.
// The wheel is written here and not by a Python build backend, so that the .NET SDK is all that it takes.
Task("Wheel").IsDependentOn("CleanStaging").Does(() =>
{
    var runtime = Argument<string>("runtime", null) ?? CommandProperty("NETCoreSdkPortableRuntimeIdentifier");
    if (!wheelPlatforms.TryGetValue(runtime, out var platform))
        throw new CakeException($"There is no wheel for {runtime}. Choose {string.Join(", ", wheelPlatforms.Keys)}.");
    var version = CommandProperty("Version");
    var tag = $"py3-none-{platform}";

    var staging = MakeAbsolute(Directory("artifacts/wheel"));
    CleanDirectory(staging);
    StageCommand(runtime, staging.Combine("nearopt_command/bin"));
    StageClient(staging);
    StageMetadata(staging, version, tag);

    EnsureDirectoryExists("artifacts/packages");
    DeleteFiles($"artifacts/packages/nearopt-*-{tag}.whl");
    ZipWheel(staging, $"artifacts/packages/nearopt-{version}-{tag}.whl");
});

// Needs the packages that .ci/run installs, for the Python that --python names.
Task("LintPython").Does(() =>
{
    RunPython(Argument("python", "python3"), "-m flake8");
    RunPython(Argument("python", "python3"), "-m mypy --cache-dir ../../artifacts/mypy");
});

// Tests the wheel as installed. The environment sees the system's pandas, pytest and modelling libraries.
Task("TestPython").IsDependentOn("Wheel").Does(() =>
{
    var scripts = IsRunningOnWindows() ? "Scripts" : "bin";
    var python = MakeAbsolute(File($"artifacts/venv/{scripts}/python")).FullPath;
    RunPython(Argument("python", "python3"), "-m venv --clear --system-site-packages ../../artifacts/venv");
    var onlyOurWheel = "--no-index --find-links ../../artifacts/packages --no-deps --ignore-installed";
    RunPython(python, $"-m pip install --quiet {onlyOurWheel} nearopt");

    // Run from the tests' folder, Python finds the installed package and not its source.
    RunPython(python, "-m pytest -p no:cacheprovider", "src/python/tests");
});

void StageCommand(string runtime, DirectoryPath folder)
{
    DotNetPublish("src/NearOpt.Cli", new DotNetPublishSettings
    {
        Configuration = Configuration,
        Runtime = runtime,
        SelfContained = true,
        OutputDirectory = folder,
    });

    // The published notices leave out the runtime, which only the wheel ships.
    var settings = JsonNode.Parse(System.IO.File.ReadAllText($"{folder}/nearopt.runtimeconfig.json"));
    var version = settings["runtimeOptions"]["includedFrameworks"][0]["version"];
    var package = $"{CommandProperty("NuGetPackageRoot")}/microsoft.netcore.app.runtime.{runtime}/{version}";
    var notices = folder.Combine("third-party-notices/dotnet-runtime");
    EnsureDirectoryExists(notices);
    CopyFiles(new[] { $"{package}/LICENSE.TXT", $"{package}/THIRD-PARTY-NOTICES.TXT" }, notices);
}

void StageClient(DirectoryPath staging)
{
    var source = MakeAbsolute(Directory("src/python"));
    foreach (var file in GetFiles("src/python/nearopt*/**/*.py") + GetFiles("src/python/nearopt*/py.typed"))
    {
        var copy = staging.CombineWithFilePath(source.GetRelativePath(file));
        EnsureDirectoryExists(copy.GetDirectory());
        CopyFile(file, copy);
    }
}

// As in the Python packaging specification "Binary distribution format".
void StageMetadata(DirectoryPath staging, string version, string tag)
{
    var folder = $"nearopt-{version}.dist-info";
    EnsureDirectoryExists(staging.Combine(folder));
    Write("METADATA", [
        "Metadata-Version: 2.1",
        "Name: nearopt",
        $"Version: {version}",
        "Summary: Finds very different solutions that cost little more than a model's optimum.",
        "Requires-Python: >=3.10",
        "Requires-Dist: pandas>=1.5",
    ]);
    Write("WHEEL", ["Wheel-Version: 1.0", "Generator: cake", "Root-Is-Purelib: false", $"Tag: {tag}"]);
    Write("entry_points.txt", ["[console_scripts]", "nearopt = nearopt_command:main"]);
    Write("RECORD", [.. FilesOf(staging).Select(RecordOf), $"{folder}/RECORD,,"]);

    void Write(string name, string[] lines) =>
        System.IO.File.WriteAllText($"{staging}/{folder}/{name}", string.Join('\n', lines) + "\n");

    string RecordOf(string file)
    {
        var content = System.IO.File.ReadAllBytes($"{staging}/{file}");
        var hash = System.Buffers.Text.Base64Url.EncodeToString(SHA256.HashData(content));
        return $"{file},sha256={hash},{content.Length}";
    }
}

// The modes are set here, so that the command is executable in a wheel that was built on Windows too.
void ZipWheel(DirectoryPath staging, string path)
{
    using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
    foreach (var file in FilesOf(staging))
    {
        var mode = file == "nearopt_command/bin/nearopt" ? "100755" : "100644";
        archive.CreateEntryFromFile($"{staging}/{file}", file).ExternalAttributes = Convert.ToInt32(mode, 8) << 16;
    }
}

// The metadata comes last, as the specification recommends.
List<string> FilesOf(DirectoryPath folder) =>
    GetFiles($"{folder}/**/*")
        .Select(file => folder.GetRelativePath(file).FullPath)
        .OrderBy(file => file.Contains(".dist-info/"))
        .ThenBy(file => file, StringComparer.Ordinal)
        .ToList();

string CommandProperty(string name)
{
    var query = new ProcessSettings
    {
        Arguments = $"msbuild src/NearOpt.Cli -getProperty:{name}",
        RedirectStandardOutput = true,
    };
    if (StartProcess("dotnet", query, out var output) != 0)
        throw new CakeException($"MSBuild could not give {name}: {string.Join('\n', output)}");
    return output.Single();
}

void RunPython(string python, string arguments, string folder = "src/python")
{
    if (StartProcess(python, new ProcessSettings { Arguments = arguments, WorkingDirectory = folder }) != 0)
        throw new CakeException($"'{python} {arguments}' failed.");
}
