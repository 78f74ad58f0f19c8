#!/usr/bin/python3
"""Fails if a source file does not compile by itself, so that none leans on its neighbours in a unity build.

It reads the commands of a finished build, whose precompiled headers it uses. Only the syntax is checked.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def commands(build: Path) -> dict[str, list[str]]:
    """For each of our files in a unity source, that source's command with the file in its place."""
    found = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if "/Unity/" not in entry["file"]:
            continue
        words = shlex.split(entry["command"])
        options = words[:words.index("-o")]
        for source in re.findall(r'#include "(.*)"', Path(entry["file"]).read_text()):
            if not Path(source).is_relative_to(build):
                found[source] = [*options, "-fsyntax-only", source]
    return found


def complaint(command: list[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return done.stderr if done.returncode != 0 else ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help="only the files whose path matches")
    pattern = parser.parse_args().pattern
    chosen = [command for source, command in commands(ROOT / "build").items() if re.search(pattern, source)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = [text for text in pool.map(complaint, chosen) if text]
    print("\n".join(faults) or f"{len(chosen)} files compile alone")
    return 1 if faults or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
