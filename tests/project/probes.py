"""Observations that need an interpreter of their own: `python -m tests.project.probes NAME`."""

import builtins
import importlib
import json
import os
import pkgutil
import sys
import types

#: What Python lacks on Windows: whole modules, and names in others.
POSIX_MODULES = {"curses", "fcntl", "grp", "pty", "pwd", "resource", "termios", "tty"}
POSIX_NAMES = {
    "os": "fork getuid geteuid killpg mkfifo nice sched_getaffinity setsid uname O_NONBLOCK",
    "signal": "SIGALRM SIGHUP SIGKILL SIGPIPE SIGWINCH alarm setitimer",
}
#: The audit events with which Python reports input and output.
INPUT_AND_OUTPUT = ("open", "os.", "shutil.", "socket.", "sqlite3.", "subprocess.")


def import_as_on_windows(package):
    """Import every module of a package. Only its own code misses what Windows lacks, since the
    libraries choose by the real system."""
    real_import = builtins.__import__

    def windows_import(name, importer=None, *rest, **options):
        module = real_import(name, importer, *rest, **options)
        if (importer or {}).get("__name__", "").split(".")[0] != package:
            return module
        if name in POSIX_MODULES:
            raise ModuleNotFoundError(f"No module named {name!r}")
        if name not in POSIX_NAMES:
            return module
        reduced = types.ModuleType(name)
        lacking = POSIX_NAMES[name].split()
        vars(reduced).update({k: v for k, v in vars(module).items() if k not in lacking})
        return reduced

    builtins.__import__ = windows_import
    found = pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}.")
    names = [module.name for module in found if not module.name.endswith("__main__")]
    failures = {}
    for name in names:
        try:
            importlib.import_module(name)
        except (ImportError, AttributeError) as error:
            failures[name] = str(error)
    return {"modules": len(names), "failures": failures}


def input_and_output():
    """What holding every call and grading touch, the first time and the second."""
    from trainer.dialogue import Call
    from trainer.grading import Expectation, grade_typed
    from trainer.rulebook.library import Library

    def work():
        for scenario in scenarios:
            call = Call(scenario, seed=1)
            call.start()
            for line in ("non ho capito", "treno 1-2 pinco"):
                if call.turn:
                    call.type(line)
            while call.turn:
                call.type(call.turn.model)
        grade_typed(Expectation("treno 9430 a Taverne", "pct", "protocollo"), "treno 9431")

    def observe(action):
        seen.clear()
        action()
        return list(seen)

    def note(event, arguments):
        if event.startswith(INPUT_AND_OUTPUT):
            writes = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
            seen.append(("write" if writes else event, str(arguments[0]) if arguments else ""))

    scenarios, seen = Library().scenarios(), []
    sys.dont_write_bytecode = True
    sys.addaudithook(note)
    return {
        "first": observe(work),
        "second": observe(work),
        "control": observe(lambda: open(os.devnull, "w").close()),  # noqa: PTH123
    }


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])))
