#!/usr/bin/python3
"""Brings translations/baken_nl.ts in line with the source or, with --check, fails if a text has no sound Dutch."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "translations/baken_nl.ts"


def update(catalogue: Path) -> None:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    subprocess.run([lupdate, "-silent", "-locations", "none", "-no-obsolete", "-disable-heuristic", "similartext",
                    "-I", str(ROOT), "core", "ui", "app", "-ts", str(catalogue)],
                   cwd=ROOT, check=True, capture_output=True)


def faults(catalogue: Path) -> list[str]:
    found = []
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            source, dutch = message.findtext("source", ""), message.findtext("translation", "")
            if context.findtext("name") != "baken":
                found.append(f"outside the context of Tr: {source}")
            elif not dutch or message.find("translation[@type]") is not None:
                found.append(f"not translated: {source}")
            elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", dutch)):
                found.append(f"other arguments in Dutch: {source}")
    return found


def bare_texts() -> list[str]:
    """Words that go to the screen or into an error without passing Tr::tr."""
    shown = r"(?:makeLabel|makeParagraph|addText|set(?:Text|ToolTip|PlaceholderText)|refused|failed|badInput|complain)\(\s*"
    after_name = r"(?:makeButton|addField)\(\s*\"[^\"]*\",\s*"
    return [f"{source.relative_to(ROOT)}: not through Tr::tr: {text}"
            for folder in ("core", "ui") for source in sorted((ROOT / folder).glob("**/*.cpp"))
            for text in re.findall(rf'(?:{shown}|{after_name})"([A-Z][a-z]{{2}}[^"]*)"', source.read_text())]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="leave the catalogue as it is")
    with tempfile.TemporaryDirectory() as scratch:
        catalogue = Path(shutil.copy(CATALOGUE, scratch)) if parser.parse_args().check else CATALOGUE
        update(catalogue)
        found = faults(catalogue) + bare_texts()
    print("\n".join(found) or "Every text has its Dutch translation")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
