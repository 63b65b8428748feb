"""Write constraints.txt, the versions that run.py installs.

    python -m tools.constraints

Run it in the environment in which the tests passed, after `pip install uv`, whenever the
dependencies change. Each system gets that environment's versions where they have a wheel for it,
and otherwise the newest that has.
"""

import itertools
import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path

from trainer.core.files import draft_path

ROOT = Path(__file__).parents[1]
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
#: uv's name for each system, and pip's marker for it.
SYSTEMS = {
    "x86_64-manylinux_2_28": "sys_platform == 'linux' and platform_machine == 'x86_64'",
    "aarch64-manylinux_2_28": "sys_platform == 'linux' and platform_machine == 'aarch64'",
    "x86_64-pc-windows-msvc": "sys_platform == 'win32'",
    "aarch64-apple-darwin": "sys_platform == 'darwin' and platform_machine == 'arm64'",
    "x86_64-apple-darwin": "sys_platform == 'darwin' and platform_machine == 'x86_64'",
}
#: ONNX Runtime has no wheel for these.
UNSUPPORTED = {("x86_64-apple-darwin", "3.14")}
#: On an older one, run.py lets pip choose the versions.
OLDEST_MACOS = "14.0"
#: These are pure Python, and are published as source alone.
SOURCE_ONLY = ("srt",)
#: Most of the time goes in waiting for the package index.
RESOLVED_AT_ONCE = 10
HEADER = "# The versions that run.py installs. Written by `python -m tools.constraints`.\n"

Target = tuple[str, str]
"""A system and a version of Python."""


def main() -> None:
    targets = [each for each in itertools.product(SYSTEMS, PYTHONS) if each not in UNSUPPORTED]
    pins: dict[str, dict[str, list[Target]]] = defaultdict(lambda: defaultdict(list))
    print(f"Resolving for {len(targets)} systems and Pythons", file=sys.stderr)
    with ThreadPoolExecutor(RESOLVED_AT_ONCE) as pool:
        resolutions = list(pool.map(lambda target: _resolved(*target), targets))
    for target, resolution in zip(targets, resolutions, strict=True):
        for name, version in resolution:
            pins[name][version].append(target)
    lines = [line for name in sorted(pins) for line in _lines(name, pins[name], targets)]
    (ROOT / "constraints.txt").write_text(HEADER + "\n".join(lines) + "\n", "utf-8", newline="\n")


def _resolved(system: str, python: str) -> list[tuple[str, str]]:
    """uv keeps to the versions that its output file already holds, wherever it can."""
    output = draft_path(ROOT)
    tested = (f"{package.name}=={package.version}" for package in metadata.distributions())
    output.write_text("\n".join(tested), "utf-8")
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--extra", "test"]
    command += ["--quiet", "--python-platform", system, "--python-version", python]
    command += ["--output-file", str(output), "--only-binary", ":all:"]
    command += [f"--no-binary={name}" for name in SOURCE_ONLY]
    environment = os.environ | {"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS}
    try:
        subprocess.run(command, cwd=ROOT, env=environment, stdout=subprocess.DEVNULL, check=True)
        return re.findall(r"^([\w.-]+)==(\S+)", output.read_text("utf-8"), re.MULTILINE)
    finally:
        output.unlink()


def _lines(name: str, versions: dict[str, list[Target]], targets: list[Target]) -> list[str]:
    if len(versions) == 1:
        return [f"{name}=={version}" for version in versions]
    return [f"{name}=={version}; {_marker(users, targets)}" for version, users in versions.items()]


def _marker(users: list[Target], targets: list[Target]) -> str:
    """True for just these targets, and as short as whole systems or whole Pythons make it."""
    pythons = [p for p in PYTHONS if all(t in users for t in targets if t[1] == p)]
    systems = [s for s in SYSTEMS if all(t in users for t in targets if t[0] == s)]
    conditions = [f"python_version == '{python}'" for python in pythons]
    conditions += [f"({SYSTEMS[system]})" for system in systems]
    conditions += [
        f"({SYSTEMS[system]} and python_version == '{python}')"
        for system, python in users
        if system not in systems and python not in pythons
    ]
    return " or ".join(conditions)


if __name__ == "__main__":
    main()
