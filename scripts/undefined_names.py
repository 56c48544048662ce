"""Fail if a script uses a name that is neither defined, imported nor a browser's: `make lint`.

The rule `no-undef` of `deno lint` does not know a browser's globals, such as `document`. The type
checker does, and it also follows imports. Our scripts have no types, so we ignore its other errors.
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from deno import find_deno_bin

# TypeScript's numbers for a name that is not defined, and for an import that leads nowhere.
UNDEFINED = {2304, 2552, 2570, 2580, 2581, 2582, 2591, 2592, 2593, 2662, 2663, 18004}
NOT_EXPORTED = {1192, 2305, 2306, 2307, 2459, 2460, 2613, 2614, 2724}


def complaints(root: Path) -> list[str]:
    """Those about the scripts that `root`/deno.json has linted."""
    folders = json.loads((root / "deno.json").read_text())["lint"]["include"]
    scripts = sorted(path for folder in folders for path in (root / folder).rglob("*.js"))
    check = subprocess.run(
        [find_deno_bin(), "check", "--quiet", "--no-remote", "--no-npm", *scripts],
        cwd=root,
        env=os.environ | {"NO_COLOR": "1", "DENO_NO_UPDATE_CHECK": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    errors = list(re.finditer(r"^TS(\d+) .*?(?=\n\n|\Z)", check.stderr, re.MULTILINE | re.DOTALL))
    if check.returncode and not errors:  # It stopped before it came to the names.
        return [check.stderr or "deno check failed"]
    return [error[0] for error in errors if int(error[1]) in UNDEFINED | NOT_EXPORTED]


if __name__ == "__main__":
    sys.exit("\n\n".join(complaints(Path.cwd())) or 0)
