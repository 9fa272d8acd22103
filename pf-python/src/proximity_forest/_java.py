"""Finds Java, and starts the engine with the command's own launcher."""

import os
import re
import shutil
import subprocess
from pathlib import Path

BUNDLED = Path(__file__).parent / "_bundled"
OLDEST = 17


def engine_command() -> str | list[str]:
    if os.name == "nt":
        # /d skips the user's start-up script, which may print. The quotes keep an & in the path.
        shell = os.environ.get("COMSPEC", "cmd.exe")
        return f'"{shell}" /d /v:off /s /c ""{BUNDLED / "bin/pf.cmd"}""'
    # An installer need not keep the script's permission to run.
    return ["/bin/sh", str(BUNDLED / "bin/pf")]


def engine_environment(answers: str | None) -> dict[str, str]:
    """Takes the pipe for the answers, or None for standard output."""
    options = [os.environ.get("JAVA_OPTS", ""), f"-Dpf.python={os.getpid()}"]
    path = [str(Path(find_java()).parent), os.environ.get("PATH", ""), os.defpath]
    return {
        **{name: value for name, value in os.environ.items() if name != "JAVA_HOME"},
        "PATH": os.pathsep.join(filter(None, path)),
        "JAVA_OPTS": " ".join([*options, f"-Dpf.answers={answers}"] if answers else options),
        "PF_JAR": str(BUNDLED / "pf.jar"),
        # An engine starts too seldom to be worth an archive of its classes.
        "PF_CACHE": os.devnull,
    }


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
