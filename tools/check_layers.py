#!/usr/bin/python3
"""Fails if a folder includes one that comes after it. The order is that of the CMake files.

Also fails if the window or the command line reaches the store or the desk itself, through however many headers.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def folders(library: str) -> list[str]:
    listed = re.search(rf"baken_folders\(baken_{library} ([^)]*)\)", (ROOT / library / "CMakeLists.txt").read_text())
    return [f"{library}/{name}" for name in listed.group(1).split()] if listed else []


def behind_the_desk(source: Path, seen: set[Path]) -> list[str]:
    """The chain of includes by which the file gets to what only commands may touch; empty if there is none."""
    for included in re.findall(r'#include "([^"]+)"', source.read_text()):
        if included.startswith("core/store/") or included == "core/desk/desk.h":
            return [included]
        header = ROOT / included
        if header not in seen:
            seen.add(header)
            if chain := behind_the_desk(header, seen):
                return [included, *chain]
    return []


def main() -> int:
    order = folders("core") + folders("ui")
    faults = [f"{source.relative_to(ROOT)} includes {included}, which comes after it"
              for rank, folder in enumerate(order)
              for source in sorted((ROOT / folder).glob("**/*.[ch]*"))
              for included in re.findall(r'#include "(\w+/\w+)/', source.read_text())
              if included not in order[:rank + 1]]
    faults += [f"{source.relative_to(ROOT)} includes {', which includes '.join(chain)}"
               for folder in ("ui", "app")
               for source in sorted((ROOT / folder).glob("**/*.[ch]*"))
               if (chain := behind_the_desk(source, set()))]
    print("\n".join(faults) or f"{len(order)} folders depend one way")
    return 1 if faults or not order else 0


if __name__ == "__main__":
    sys.exit(main())
