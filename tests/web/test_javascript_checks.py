"""The checks on new JavaScript can fail, and leave the older files alone."""

import hashlib
import json
import os
from pathlib import Path

import pytest

from tools.javascript import __main__ as checks

needs_tools = pytest.mark.skipif(
    not checks.PACKAGES.exists(), reason="run `python -m tools.javascript` once to install them"
)


@needs_tools
def test_tsc_is_strict_with_a_new_file_and_silent_about_the_old_one_it_imports(tmp_path):
    shared = Path(os.path.relpath(checks.ROOT / "trainer/web/static/shared", tmp_path)).as_posix()
    (file := tmp_path / "new.js").write_text(
        f'import {{ h }} from "{shared}/dom.js";\n'
        "export const untyped = (text) => h('p', text);\n"
        f'/** @param {{import("{shared}/messages.js").ResultJson}} result */\n'
        "export const misspelt = (result) => result.verdikt;\n"
    )
    first, second = checks.type_problems([file]).splitlines()
    assert "new.js(2," in first
    assert "implicitly has an 'any' type" in first
    assert "'verdikt' does not exist on type 'ResultJson'" in second


@needs_tools
@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("export const same = (a, b) => a == b;\n", "noDoubleEquals"),
        ("const unused = 1;\nexport {};\n", "noUnusedVariables"),
        ("export const one   = 1;\n", "format"),
    ],
)
def test_biome_refuses_faults_warnings_and_bad_layout(tmp_path, code, complaint):
    (file := tmp_path / "new.js").write_text(code)
    assert complaint in checks.lint_problems([file])
    file.write_text("export const one = 1;\n")
    assert checks.lint_problems([file]) == ""


def test_the_list_of_unchecked_files_is_that_of_the_first_release():
    listed = "\n".join(checks.unchecked()).encode()
    assert hashlib.sha256(listed).hexdigest().startswith("48d86ec46aac7d3a")


def test_the_lock_file_pins_each_package_and_names_no_registry():
    packages = json.loads((checks.HERE / "package-lock.json").read_bytes())["packages"]
    del packages[""]
    assert "node_modules/typescript" in packages
    for package in packages.values():
        assert "integrity" in package
        assert "resolved" not in package
