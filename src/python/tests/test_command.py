import json
import os
import signal
import subprocess
import sys
import time
from importlib import metadata
from pathlib import Path

import pytest

import nearopt
import nearopt_command

# Only a hung test waits this long.
PATIENCE_SECONDS = 120


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process.")
def test_ctrl_c_stops_the_command_and_the_same_call_continues(repository: Path) -> None:
    model = repository / "config/models/island.lp"
    keywords = {"out": "plans", "method": "random-vector", "workers": 1, "patience": 10**6}
    script = f"""
import nearopt, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
nearopt.run({str(model)!r}, alternatives=10**6, **{keywords})
"""
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE, text=True) as python:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not Path("plans/solutions/3.sol").exists() and python.poll() is None and time.monotonic() < deadline:
            time.sleep(0.02)
        python.send_signal(signal.SIGINT)
        _, shown = python.communicate(timeout=PATIENCE_SECONDS)

    assert "The optimum is" in shown
    assert shown.endswith("KeyboardInterrupt\n")
    stopped = nearopt.open("plans")
    kept = stopped.alternatives
    assert stopped.status == "partial"

    continued = nearopt.run(model, alternatives=len(kept), **keywords)

    assert continued.status == "complete"
    assert continued.alternatives.iloc[:-1].equals(kept)


def test_a_missing_command_is_explained(repository: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("NEAROPT_COMMAND", "absent")

    with pytest.raises(nearopt.NearOptError, match="Cannot start absent"):
        nearopt.run(repository / "tests/cases/square.lp")


def test_importing_the_client_imports_no_modelling_library() -> None:
    script = "import nearopt, sys; print(*sys.modules)"

    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()

    assert "nearopt" in modules
    assert not {"pulp", "cobra", "pyomo", "linopy", "pypsa"} & set(modules)


@pytest.mark.skipif("NEAROPT_COMMAND" in os.environ, reason="NEAROPT_COMMAND stands in for the wheel.")
class TestWheel:
    def test_the_command_is_on_the_path_and_brings_its_own_runtime(self) -> None:
        scripts = Path(sys.executable).parent
        without_dotnet = {"PATH": str(scripts), "DOTNET_ROOT": str(Path.cwd())}

        listing = subprocess.check_output(["nearopt", "plugins"], env=without_dotnet, text=True)
        refusal = subprocess.run(["nearopt", "inspect", "absent.lp"], env=without_dotnet, capture_output=True)

        assert "highs" in listing
        assert refusal.returncode == 2
        settings = Path(nearopt_command.executable()).with_name("nearopt.runtimeconfig.json")
        assert "includedFrameworks" in json.loads(settings.read_text())["runtimeOptions"]

    def test_it_needs_only_pandas_and_carries_the_notices(self, repository: Path) -> None:
        notices = Path(nearopt_command.executable()).with_name("third-party-notices")
        expected = repository / "third-party-notices"

        assert metadata.requires("nearopt") == ["pandas>=1.5"]
        assert (notices / "README.md").read_text() == (expected / "README.md").read_text()
        assert sorted(os.listdir(notices / "licenses")) == sorted(os.listdir(expected / "licenses"))
        assert ".NET Foundation" in (notices / "dotnet-runtime/LICENSE.TXT").read_text()
