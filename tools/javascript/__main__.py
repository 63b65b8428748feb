"""Check types with tsc, and lint and format with Biome. It needs Node.js 18 or later, and npm.

python -m tools.javascript          check every JavaScript file that unchecked.txt does not list
python -m tools.javascript --fix    first let Biome format them, and mend what it safely can
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PACKAGES = HERE / "node_modules"
#: Each error of tsc starts a line, with its file if it has one. Its details are indented.
_ERROR_START = re.compile(r"^(?=\S)", re.MULTILINE)
#: After a syntax error tsc checks no types anywhere, so that counts in any file.
_SYNTAX_ERROR = re.compile(r": error TS1\d{3}:")


def main(arguments: list[str]) -> int:
    """Run the command that the top of this file describes."""
    if arguments not in ([], ["--fix"]):
        print(__doc__, file=sys.stderr)
        return 2
    install()
    files = checked_files()
    problems = lint_problems(files, fix=bool(arguments)) + type_problems(files)
    print(problems or f"Biome and tsc found no problems in {len(files)} files.")
    return 1 if problems else 0


def install() -> None:
    """Install the locked versions of the two tools, unless that has been done."""
    lock = (HERE / "package-lock.json").read_bytes()
    stamp = PACKAGES / "installed-lock.json"
    if stamp.exists() and stamp.read_bytes() == lock:
        return
    subprocess.run([_program("npm"), "ci"], cwd=HERE, check=True)
    stamp.write_bytes(lock)


def unchecked() -> list[str]:
    """The files from before these checks, as paths from the project's root."""
    lines = (HERE / "unchecked.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def checked_files() -> list[Path]:
    """Every other JavaScript file of the project, committed or not."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.check_output([*listing, "*.js", "*.mjs", "*.cjs"], cwd=ROOT, text=True)
    files = [ROOT / name for name in sorted(set(names.split("\0")) - set(unchecked()))]
    return [file for file in files if file.is_file()]


def lint_problems(files: list[Path], fix: bool = False) -> str:
    """What Biome says against these files; empty if nothing."""
    options = ["--error-on-warnings", "--colors=off", f"--config-path={HERE / 'biome.json'}"]
    if fix:
        options.append("--write")
    ran = _node("@biomejs/biome/bin/biome", "check", *options, *map(str, files))
    return ran.stdout if ran.returncode else ""


def type_problems(files: list[Path]) -> str:
    """What tsc says against these files; empty if nothing.

    tsc also checks whatever they import, so its errors in the unchecked files are left out.
    """
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "tsconfig.json")
        settings = {"extends": str(HERE / "tsconfig.json"), "files": list(map(str, files))}
        project.write_text(json.dumps(settings), "utf-8")
        ran = _node("typescript/bin/tsc", "--checkJs", "--pretty", "false", "-p", str(project))
    if ran.returncode and not ran.stdout:
        return f"tsc failed with status {ran.returncode}."
    excused = tuple(f"{name}(" for name in unchecked())
    errors = _ERROR_START.split(ran.stdout)
    return "".join(e for e in errors if not e.startswith(excused) or _SYNTAX_ERROR.search(e))


def _node(script: str, *arguments: str) -> subprocess.CompletedProcess[str]:
    command = [_program("node"), str(PACKAGES / script), *arguments]
    return subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
    )


def _program(name: str) -> str:
    if found := shutil.which(name):
        return found
    raise SystemExit(f"{name} is not on PATH. Install Node.js 18 or later, with npm.")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
