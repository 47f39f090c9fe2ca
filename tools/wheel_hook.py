"""Puts the built site into the wheel."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class SiteHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        subprocess.run([sys.executable, "-m", "tools.build"], cwd=self.root, check=True)
        # The licences of what the site holds are gathered by that build, so they are listed only now.
        (licences,) = Path(self.root, "py", "boltshear", "_built", "site").rglob("licences.txt")
        self.metadata.core.license_files.append(licences.relative_to(self.root).as_posix())
