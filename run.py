"""Set up a private environment in .venv, then run one task.

python3 run.py serve [--port N]   build the page and serve it
python3 run.py site DIR           write the static site
python3 run.py test [PYTEST ARGS] run the tests
python3 run.py engine             only the engine's tests, with no browser
python3 run.py coverage           the engine's branch coverage, by its examples alone
python3 run.py lint               ruff, mypy, oxlint and the layers of imports
python3 run.py bench NAME         solver, table, search, edits or page
python3 run.py build              only build the page
python3 run.py docs               write docs/fields.md from the table of fields
"""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("boltshear needs Python 3.11 or newer.")

import tomllib

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT / "py")}
IN_PARALLEL = ("--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal")
GROUPS = {"test": "test", "engine": "test", "coverage": "test", "lint": "test", "bench": "bench"}


def python(*args: str, cwd: Path = ROOT) -> None:
    if status := subprocess.run([PYTHON, *args], cwd=cwd, env=ENVIRONMENT, check=False).returncode:
        sys.exit(status)


def set_up(group: str | None) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    wanted = {*project["build-system"]["requires"], *project["dependency-groups"].get(group, ())}
    record = VENV / "installed.txt"
    installed = set(record.read_text().splitlines()) if record.exists() else set()
    if not (installed and PYTHON.exists()):
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    if missing := sorted(wanted - installed):
        print("Installing", ", ".join(missing), flush=True)
        python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", *missing)
        record.write_text("\n".join(wanted | installed))


def ensure_browser() -> None:
    """Chromium from the CHROMIUM setting or the PATH, or else Playwright's own."""
    if not (os.environ.get("CHROMIUM") or shutil.which("chromium")):
        python("-m", "playwright", "install", "chromium")


def main(task: str = "", *args: str) -> None:
    if task not in (*GROUPS, "serve", "site", "build", "docs"):
        sys.exit(__doc__)
    set_up(GROUPS.get(task))
    python("-m", "tools.catalogue")
    if task == "lint":
        python("-m", "ruff", "check")
        python("-m", "ruff", "format", "--check")
        python("-m", "mypy")
        python("-c", "from tools.runtime import lint; raise SystemExit(lint())")
        python("-c", "from importlinter.cli import lint_imports_command as lint; lint()")
        return
    if task == "engine":
        folders = ("tests/published", "tests/rules", "tests/properties")
        python("-m", "pytest", *IN_PARALLEL, *folders, *args)
        return
    if task == "coverage":
        python("-m", "pytest", "-q", *IN_PARALLEL, "tests/published", "tests/rules", "--cov")
        return
    if task == "docs":
        python("-m", "tools.manual")
        return
    python("-m", "tools.build")
    if task in ("test", "bench"):
        ensure_browser()
    if task == "test":
        python("-m", "pytest", *IN_PARALLEL, *args)
    elif task == "bench":
        python("-m", f"bench.{args[0] if args else 'solver'}")
    elif task != "build":
        if os.name != "nt":  # take this process over, so that stopping it stops the server
            os.execve(PYTHON, [str(PYTHON), "-m", "boltshear", task, *args], ENVIRONMENT)
        python("-m", "boltshear", task, *args, cwd=Path.cwd())


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
