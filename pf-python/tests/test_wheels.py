import os
import subprocess
import sys
import zipfile

from conftest import PROJECT

PREDICT = """
import warnings; warnings.simplefilter("error")
from proximity_forest import ProximityForestClassifier, read
X = [[0, 1, 2, 3], [9, 7, 5, 3]]
print(*ProximityForestClassifier(n_estimators=3, random_state=0).fit(X, ["a", "b"]).predict(X))
print(read("data.csv", encoding="EUC-TW").y)
"""


def build(target, folder, source=PROJECT / "pf-python", **environment):
    command = [sys.executable, "-m", "hatchling", "build", "-t", target, "-d", folder]
    subprocess.run(command, cwd=source, env={**os.environ, **environment}, check=True)
    return next(folder.iterdir())


def test_a_wheel_with_a_runtime_needs_no_java_and_has_vectors(tmp_path):
    wheel = build("wheel", tmp_path / "dist", PF_BUNDLE_JAVA="1")
    assert not wheel.name.endswith("-any.whl")
    install = ["pip", "install", "--quiet", "--no-deps", "--target", tmp_path / "site", wheel]
    subprocess.run([sys.executable, "-m", *install], check=True)
    (tmp_path / "data.csv").write_text("a,1.5,2\n")
    bare = {"PATH": "", "PYTHONPATH": str(tmp_path / "site")}
    run = subprocess.run(
        [sys.executable, "-c", PREDICT], env=bare, cwd=tmp_path, capture_output=True, check=False
    )
    assert run.stdout.split() == [b"a", b"b", b"['a']"], run.stderr


def test_a_source_distribution_builds_a_plain_wheel_by_itself(tmp_path):
    subprocess.run(["tar", "-xf", build("sdist", tmp_path / "sdist"), "-C", tmp_path], check=True)
    wheel = build("wheel", tmp_path / "dist", next(tmp_path.glob("proximity_forest-*")))
    assert wheel.name.endswith("-py3-none-any.whl")
    assert "proximity_forest/_bundled/pf.jar" in zipfile.ZipFile(wheel).namelist()
