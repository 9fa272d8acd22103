"""Puts the Java side into the package. With PF_BUNDLE_JAVA=1, a wheel also gets a Java runtime."""

import os
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULES = (
    "java.logging,java.management,java.xml,jdk.charsets,"
    "jdk.incubator.vector,jdk.management,jdk.unsupported"
)


class JavaHook(BuildHookInterface):  # type: ignore[type-arg]
    scratch: tempfile.TemporaryDirectory[str] | None = None

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root).parent
        bundled = Path(self.root, "src/proximity_forest/_bundled")
        # A source distribution has the jar already, and no Java sources.
        if (project / "pf-cli/pom.xml").is_file():
            bundled.mkdir(exist_ok=True)
            shutil.copy(build_jar(project), bundled)
            for launcher in ("bin", "conf"):
                source = project / "pf-cli/src/dist" / launcher
                shutil.copytree(source, bundled / launcher, dirs_exist_ok=True)
            shutil.copy(project / "LICENSE", bundled)
        elif not (bundled / "pf.jar").is_file():
            raise RuntimeError("pf-python must be built inside the project, beside pf-cli")
        if self.target_name == "wheel" and os.environ.get("PF_BUNDLE_JAVA") == "1":
            self.scratch = tempfile.TemporaryDirectory()
            runtime = link_runtime(Path(self.scratch.name, "runtime"))
            build_data["force_include"][str(runtime)] = "proximity_forest/_bundled/runtime"
            platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
            build_data.update(pure_python=False, tag=f"py3-none-{platform}")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self.scratch:
            self.scratch.cleanup()


def build_jar(project: Path) -> Path:
    jar = project / "pf-cli/target/pf.jar"
    sources = [project / "pom.xml"]
    for module in ("pf-distances", "pf-core", "pf-cli"):
        sources += [project / module / "pom.xml", *(project / module / "src").rglob("*")]
    if not jar.is_file() or jar.stat().st_mtime < max(one.stat().st_mtime for one in sources):
        options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "pf-cli", "-am", "package"]
        subprocess.run([tool("mvn"), *options], cwd=project, check=True)
    return jar


def link_runtime(folder: Path) -> Path:
    options = ["--no-header-files", "--no-man-pages", "--add-modules", MODULES]
    subprocess.run([tool("jlink"), *options, "--output", str(folder)], check=True)
    return folder


def tool(name: str) -> str:
    home = os.environ.get("JAVA_HOME")
    found = (home and shutil.which(name, path=Path(home, "bin"))) or shutil.which(name)
    if not found:
        raise RuntimeError(
            f"found no {name}. Building needs JDK 17 or later and Maven 3.8 or later"
        )
    return found
