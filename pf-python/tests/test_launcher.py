"""What differs between systems, tried on this system's launcher. .ci/platforms runs it in Wine."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from proximity_forest import _java

ON_WINDOWS = os.name == "nt"
only_on_windows = pytest.mark.skipif(not ON_WINDOWS, reason="is about Windows")


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PF_JAR", str(_java.BUNDLED / "pf.jar"))
    monkeypatch.setenv("PF_CACHE", os.devnull)
    rows = [f"{label}\t{i}.5\t{i % 3}\t2\n" for i, label in enumerate(["été", "日本"] * 4)]
    Path("one").mkdir()
    for name in ("data.tsv", "one/One_TRAIN.tsv", "one/One_TEST.tsv"):
        Path(name).write_text("".join(rows), encoding="utf-8")


def start(*arguments, **options):
    launcher = [_java.BUNDLED / "bin/pf.cmd"] if ON_WINDOWS else ["sh", _java.BUNDLED / "bin/pf"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([*launcher, *arguments], **pipes, **options)


def run(*arguments, status=0, **environment):
    process = start(*arguments, env={**os.environ, **environment})
    out, err = (text.decode() for text in process.communicate())
    assert process.returncode == status, err
    return out, err


def test_any_name_is_kept_and_pipes_get_plain_utf8():
    # On Windows, Java by itself would see "?.pf", and take that for this file.
    Path("a.pf").write_text("precious")
    Path("γ & δ (1)!").mkdir()
    data = str(Path("data.tsv").rename("γ & δ (1)!/données 日本.tsv"))
    _, err = run("train", data, "--trees=3", "-o", "本.pf")
    assert Path("a.pf").read_text() == "precious"
    out, _ = run("test", "本.pf", data)
    assert "données 日本.tsv" in err
    assert "日本" in out
    assert "\r" not in out + err


def test_the_null_device_takes_output():
    run("generate", "cbf", "--count=3", "-o", os.devnull)
    assert sorted(path.name for path in Path().iterdir()) == ["data.tsv", "one"]


def test_a_folder_is_no_name_for_a_file():
    assert "needs the name of a file" in run("generate", "cbf", "-o", "new" + os.sep, status=2)[1]


@only_on_windows
def test_a_file_that_is_open_elsewhere_is_refused_before_the_work():
    with Path("model.pf").open("w"):
        _, err = run("train", "absent.tsv", "-o", "model.pf", status=1)
    assert "model.pf: is open in another program" in err


def test_a_closed_pipe_ends_it_quietly():
    with start("generate", "cbf", "--count=1000000") as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_the_users_collector_and_heap_win():
    theirs = {"JAVA_TOOL_OPTIONS": "-XX:+UseParallelGC -XX:MaxRAMPercentage=10"}
    for given, flags in [({}, ["+UseSerialGC", "=75."]), (theirs, ["+UseParallelGC", "=10."])]:
        _, err = run("--version", JAVA_OPTS="-XX:+PrintCommandLineFlags", **given)
        assert [flag for flag in flags if flag not in err] == []


def test_a_missing_java_is_named():
    assert "found no Java" in run("--version", status=1, JAVA_HOME=str(Path.cwd()))[1]


def test_a_results_folder_is_locked_until_its_process_is_killed():
    compare = ["compare", "one", "--classifiers=nn-ed", "-o", "results"]
    java = [_java.find_java(), "-jar", os.environ["PF_JAR"]]
    # Its log fills the pipe, and then it waits.
    with subprocess.Popen([*java, *compare, "--resamples=9999"], stderr=subprocess.PIPE) as first:
        try:
            assert any(line.startswith(b"[1/") for line in first.stderr)
            assert "another comparison is running" in run(*compare, status=1)[1]
        finally:
            first.kill()
    assert "1 already done" in run(*compare)[1]


@only_on_windows
def test_python_starts_its_engine_from_any_folder():
    site = Path("R&D(1)").absolute()
    shutil.copytree(_java.BUNDLED.parent, site / "proximity_forest")
    code = (
        f"import sys; sys.path.insert(0, {str(site)!r})\n"
        "import proximity_forest as pf; print(pf.__file__, pf.pairwise_distances([[1]]))"
    )
    out = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert out.startswith(str(site))
    assert out.endswith("[[0.]]\n")
