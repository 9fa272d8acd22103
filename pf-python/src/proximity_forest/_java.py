"""Finds Java, and makes the command that starts the engine as the launcher would."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

BUNDLED = Path(__file__).parent / "_bundled"
OLDEST = 17
COLLECTOR = re.compile(r"-XX:\+Use\w+GC")
HUGE_PAGES = Path("/sys/kernel/mm/transparent_hugepage/enabled")


def engine_command() -> list[str]:
    own = shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix")
    implied = " ".join(os.environ.get(f, "") for f in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))
    lines = (BUNDLED / "jvm.options").read_text(encoding="utf-8").splitlines()
    options = [line for line in lines if line.startswith("-")]
    if COLLECTOR.search(" ".join([*own, implied])):
        options = [option for option in options if not COLLECTOR.match(option)]
    if HUGE_PAGES.exists() and "[madvise]" in HUGE_PAGES.read_text():
        options.append("-XX:+UseTransparentHugePages")
    return [
        find_java(),
        *options,
        # Lets the library load the vector module if Java has it, and do without if not.
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
        *own,
        *("-cp", str(BUNDLED / "pf.jar"), "org.proximityforest.cli.engine.Engine"),
        str(os.getpid()),
    ]


def engine_environment() -> dict[str, str]:
    """Java takes the encoding of file names from the locale, which may be plain ASCII."""
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C")
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if locale in ("C", "POSIX") else {})}


def find_java() -> str:
    if bundled := shutil.which("java", path=BUNDLED / "runtime/bin"):
        return bundled
    home = os.environ.get("JAVA_HOME")
    places = [home and shutil.which("java", path=Path(home, "bin")), shutil.which("java")]
    found = "none was found"
    for java in filter(None, places):
        version = _version(java)
        if version >= OLDEST:
            return java
        found = f"{java} is Java {version}" if version else f"{java} does not run"
    raise RuntimeError(
        f"proximity_forest needs Java {OLDEST} or later, but {found}. Install it, as with "
        "'apt install openjdk-17-jre-headless', 'brew install openjdk' or "
        "'conda install -c conda-forge openjdk', and put it on the PATH or set JAVA_HOME"
    )


def _version(java: str) -> int:
    try:
        output = subprocess.run([java, "-version"], capture_output=True, check=False).stderr
    except OSError:
        return 0
    match = re.search(rb'version "(?:1\.)?(\d+)', output)
    return int(match[1]) if match else 0
