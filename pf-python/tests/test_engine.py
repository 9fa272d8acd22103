import _thread
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from proximity_forest import ProximityForestClassifier
from proximity_forest._engine import ENGINE

START = "import numpy as np, proximity_forest as pf; from proximity_forest._engine import ENGINE\n"


@pytest.fixture
def model(waves):
    return ProximityForestClassifier("pf+", n_estimators=5, random_state=0).fit(*waves)


def endless_fit(model):
    noise = np.random.default_rng(0).normal(size=(300, 3000))
    model.set_params(n_estimators=5000).fit(noise, np.arange(300) % 2)


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", START + code],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        check=False,
    )


def test_ctrl_c_stops_a_fit_and_leaves_model_and_engine_usable(model, waves):
    before = model.predict_proba(waves[0])
    # A job that a shell starts in the background ignores the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # On Windows, os.kill would end the process.
    interrupt = _thread.interrupt_main if os.name == "nt" else partial(os.kill, os.getpid())
    threading.Timer(1, interrupt, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        endless_fit(model)
    np.testing.assert_array_equal(model.predict_proba(waves[0]), before)


def test_a_new_engine_follows_one_that_dies(model, waves):
    before = model.predict_proba(waves[0])
    threading.Timer(0.5, ENGINE.process.kill).start()
    with pytest.raises(RuntimeError, match=f"ended with status {1 if os.name == 'nt' else -9},"):
        endless_fit(model)
    np.testing.assert_array_equal(model.predict_proba(waves[0]), before)
    ENGINE.process.kill()
    ENGINE.process.child.wait()
    np.testing.assert_array_equal(model.predict_proba(waves[0]), before)


def predict_in_child(model, X):
    return model.predict(X), ENGINE.process.child.pid


@pytest.mark.skipif(os.name != "posix", reason="forks")
def test_a_forked_child_has_an_engine_of_its_own(model, waves):
    ours = ENGINE.process.child.pid
    with multiprocessing.get_context("fork").Pool(1) as pool:
        labels, theirs = pool.apply(predict_in_child, (model, waves[0]))
    np.testing.assert_array_equal(labels, model.predict(waves[0]))
    assert ENGINE.process.child.pid == ours != theirs


def test_threads_get_their_own_answers(waves):
    X, y = waves
    models = [ProximityForestClassifier("nn-ed").fit(X, y + shift) for shift in range(4)]
    with ThreadPoolExecutor(4) as pool:
        firsts = list(pool.map(lambda i: models[i % 4].predict(X)[0], range(80)))
    assert firsts == [i % 4 for i in range(80)]


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="looks at /proc")
def test_a_busy_engine_ends_with_a_parent_that_is_killed():
    killed = python(
        "import os, threading\n"
        "pf.pairwise_distances([[1]]); print(ENGINE.process.child.pid, flush=True)\n"
        "threading.Timer(0.5, os.kill, (os.getpid(), 9)).start()\n"
        "pf.pairwise_distances(np.random.rand(900, 9000))"
    )
    assert killed.returncode == -9
    for _ in range(300):
        if is_running(int(killed.stdout)):
            time.sleep(0.1)
    assert not is_running(int(killed.stdout))


def test_the_cache_is_bounded_and_lack_of_memory_is_explained():
    run = python(
        "X, y = np.random.default_rng(0).random((2, 100_000)), [0, 1]\n"
        "models = [pf.ProximityForestClassifier('nn-ed').fit(X, y) for _ in range(60)]\n"
        "try: models[0].predict(np.zeros((200, 100_000)))\n"
        "except MemoryError as error: print(error)\n"
        "print(models[0].predict(X))",
        JAVA_OPTS="-Xmx64m",
    )
    assert "JAVA_OPTS=-Xmx1g" in run.stdout, run.stderr
    assert run.stdout.endswith("[0 1]\n")


@pytest.mark.skipif(os.name != "posix", reason="needs a POSIX shell")
def test_a_missing_or_old_java_is_named(tmp_path):
    def failure():
        return python("pf.pairwise_distances([[1]])", PATH=str(tmp_path), JAVA_HOME="").stderr

    assert "needs Java 17 or later, but none was found. Install" in failure()
    (tmp_path / "java").write_text("#!/bin/sh\necho 'java version \"1.8.0_1\"' >&2")
    (tmp_path / "java").chmod(0o755)
    assert "is Java 8" in failure()


@pytest.mark.parametrize(
    "environment",
    [
        pytest.param(
            {"JAVA_OPTS": "-Xlog:gc* -XX:+PrintCommandLineFlags -XX:-DisplayVMOutputToStderr"},
            marks=pytest.mark.skipif(os.name != "posix", reason="answers share standard output"),
        ),
        {"_JAVA_OPTIONS": "-XX:+UseG1GC"},
        {"LANG": "xx_XX.UTF-8", "LC_ALL": "", "LC_CTYPE": ""},
    ],
)
def test_it_starts_wherever_the_launcher_does(environment, tmp_path):
    (tmp_path / "é.tsv").write_text("a\t1.5\t2\n")
    run = python(f"print(pf.read({str(tmp_path / 'é.tsv')!a}).X)", **environment)
    assert run.stdout == "[[1.5 2. ]]\n", run.stderr


def test_a_users_limit_on_memory_holds():
    run = python(
        "pf.pairwise_distances(np.zeros((200, 100_000)), measure='sqed')",
        JAVA_TOOL_OPTIONS="-XX:MaxRAM=1g -XX:MaxRAMPercentage=10",
    )
    assert "MemoryError: Java ran out of memory at" in run.stderr


@pytest.mark.skipif(os.name != "posix", reason="limits the size of files")
def test_a_page_is_saved_whole_or_not_at_all(model, waves, tmp_path):
    (tmp_path / "why.pickle").write_bytes(pickle.dumps(model.explain(waves[0])))
    (tmp_path / "why.html").write_text("precious")
    # A limit on file size fails a write just as a full disk does.
    run = python(
        f"import os, pickle, resource; os.chdir({str(tmp_path)!r})\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))\n"
        "pickle.load(open('why.pickle', 'rb')).save('why.html')"
    )
    assert "OSError" in run.stderr
    assert (tmp_path / "why.html").read_text() == "precious"
