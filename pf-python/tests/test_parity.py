"""Seeded studies must give the same model and answers by every way in.

A new feature adds its settings to STUDIES, and what it answers to `assert_answers`.
"""

import io
import json
import pickle
import struct
import subprocess
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest
from conftest import PROJECT, command_in
from sklearn.metrics import euclidean_distances

from proximity_forest import ProximityForestClassifier, ProximityForestRegressor, _java, load, read

pytestmark = pytest.mark.filterwarnings("ignore::proximity_forest.DataWarning")

LABELS = {
    "words": ["walk", "sit", "run"],
    "numbers": [10, 9, -2],
    "digits": ["10", "9", "2"],
    "booleans": [True, False],
    "floats": [1.0, 2.0, 30.0],
}
STUDIES = [
    ("pf-hybrid2", "none", "words", "who"),
    ("pf-hybrid2", "recording", "digits", "who"),
    ("pf-hybrid2", "center", "booleans", ""),
    ("pf+", "z", "digits", ""),
    ("pf2", "recording", "numbers", ""),
    ("nn-dtw", "recording", "floats", "who"),
    ("pf-hybrid2:spectrogram=16:view-sample=all", "none", "words", "who"),
    ("pf-hybrid2:shard-size=40:view-sample=64", "recording", "words", "who"),
]
REGRESSIONS = [
    ("pf-hybrid2", "recording", "mean", "who"),
    ("pf-hybrid2", "none", "last", ""),
    ("pf+", "z", "mean", ""),
]


@dataclass
class Study:
    folder: object
    classifier: str
    seed: int
    options: dict
    train: pd.DataFrame
    test: pd.DataFrame


def recordings(random, labels, channels, people):
    """Each person has a level and a gain, and two takes with a pause and some missing values."""
    parts = []
    for person in people:
        level, gain = random.normal(0, 8, len(channels)), random.uniform(0.5, 2)
        for take in range(2):
            runs = np.repeat(random.permutation(len(labels)), random.integers(40, 60, len(labels)))
            time = np.arange(len(runs))
            wave = np.sin(0.4 * (1 + runs) * time)[:, np.newaxis]
            values = level + gain * (wave + random.normal(0, 0.9, (len(runs), len(channels))))
            values[random.random(values.shape) < 0.02] = np.nan
            part = pd.DataFrame(values, columns=channels)
            time[random.integers(len(time)) :] += 50
            doing = [labels[run] for run in runs]
            parts.append(part.assign(time=time, doing=doing, take=f"{person}{take}", who=person))
    frame = pd.concat(parts, ignore_index=True)
    return frame[random.permutation(frame.columns)]


@pytest.fixture(scope="module")
def studies(tmp_path_factory):
    made = []
    for seed, (name, normalize, labels, group) in enumerate(STUDIES):
        random, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("study")
        channels = list("xyz"[: random.integers(2, 4)])
        size, step = int(random.integers(16, 25)), int(random.integers(4, 12))
        train, test = (
            recordings(random, LABELS[labels], channels, people).drop(
                columns=[] if group else "who"
            )
            for people in ("abcd", "ef")
        )
        train.to_csv(folder / "train.csv", index=False)
        test.to_csv(folder / "test.csv", index=False)
        forest = "" if name.startswith("nn-") else f":trees=6:seed={seed}"
        classifier = f"{name}:normalize={normalize}{forest}"
        (folder / "job.txt").write_text(f"{classifier}\n{size}\n{step}\n{group}\n")
        options = {"window_size": size, "window_step": step, "max_gap": 5, "id_column": "take"}
        options |= {"label_column": "doing"} | ({"group_column": group} if group else {})
        made.append(Study(folder, classifier, seed, options, train, test))
    return made


@pytest.fixture(scope="module")
def by_library(studies):
    source = PROJECT / "pf-cli/src/test/java/org/proximityforest/cli/LibraryUser.java"
    java = [_java.find_java(), "-cp", _java.BUNDLED / "pf.jar", source]
    subprocess.run([*java, *(study.folder for study in studies)], check=True)


@pytest.fixture(scope="module", params=range(len(STUDIES)), ids=["-".join(one) for one in STUDIES])
def study(request, studies):
    """Comes with the command's model and answers."""
    study = studies[request.param]
    pf = command_in(study.folder)
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in study.options.items()]
    pf("train", "train.csv", "-o", "command.pf", f"--classifier={study.classifier}", *flags)
    more = ["--familiarity"] if "hybrid2" in study.classifier else []
    study.expected = table(pf("predict", "command.pf", "test.csv", "--probabilities", *more))
    return study


def table(text):
    return pd.read_csv(io.StringIO(text), dtype={"predicted": str}, float_precision="round_trip")


def learned(model):
    """Returns all of a model file but how its data was read, and the type of its labels."""
    version, file = model[11], io.BytesIO(model[28:-4])

    def number():
        return struct.unpack(">i", file.read(4))[0]

    settings, shape = file.read(number()), file.read(12)
    names, window = [file.read(number()) for _ in range(number())], file.read(8)
    for _ in range(min(version, 4) - 2):
        file.read(number())
    return settings, shape, names, window, file.read()


def assert_answers(model, X, expected):
    texts = [str(label).removesuffix(".0") for label in model.classes_]
    probabilities = model.predict_proba(X)
    np.testing.assert_array_equal(probabilities, expected[texts])
    labels = model.predict(X)
    np.testing.assert_array_equal(labels, model.classes_[probabilities.argmax(axis=1)], strict=True)
    untied = (probabilities == probabilities.max(axis=1, keepdims=True)).sum(axis=1) == 1
    assert [str(one).removesuffix(".0") for one in labels[untied]] == list(
        expected.predicted[untied]
    )
    if "familiarity" in expected:
        np.testing.assert_array_equal(model.familiarity(X), expected.familiarity)


@pytest.mark.usefixtures("by_library")
def test_the_library_agrees(study):
    assert (study.folder / "library.pf").read_bytes() == (study.folder / "command.pf").read_bytes()
    found = table((study.folder / "library.csv").read_text())
    pd.testing.assert_frame_equal(
        found, study.expected[found.columns], check_exact=True, check_dtype=False
    )


@pytest.mark.parametrize("way", ["files", "frames"])
def test_python_agrees(study, way):
    as_files = way == "files"
    train = study.folder / "train.csv" if as_files else study.train
    test = study.folder / "test.csv" if as_files else study.test
    model = ProximityForestClassifier(study.classifier, random_state=study.seed)
    data = read(train, **study.options)
    model = model.fit(*data) if as_files else model.fit(data)
    model.save(study.folder / "python.pf")
    saved, commands = ((study.folder / f).read_bytes() for f in ("python.pf", "command.pf"))
    assert learned(saved) == learned(commands)
    if not as_files:
        assert model.classes_.tolist() == sorted(set(study.train.doing))

    for copy in (model, load(study.folder / "python.pf"), pickle.loads(pickle.dumps(model))):
        assert copy.classes_.tolist() == model.classes_.tolist()
        new = read(test, model=copy, no_labels=True)
        assert_answers(copy, new.X if as_files else new, study.expected)
    last = pickle.loads(pickle.dumps(new.X[-1:]))
    assert_answers(model, last, study.expected[-1:])


@pytest.mark.usefixtures("by_library")
def test_all_find_the_same_series_alike(study):
    model = load(study.folder / "command.pf")
    new = read(study.test, model=model, no_labels=True)
    if study.classifier.startswith("nn-"):
        with pytest.raises(ValueError, match="need a forest"):
            model.proximities(new)
        return
    np.testing.assert_array_equal(model.apply(new), np.loadtxt(study.folder / "leaves.txt"))
    alike = model.proximities(new)
    np.testing.assert_array_equal(alike, np.loadtxt(study.folder / "proximities.txt"))
    if model.views_:
        embedding = model.embed(new)
        np.testing.assert_array_equal(embedding, np.loadtxt(study.folder / "embedding.txt", "f4"))
        alike = -euclidean_distances(embedding.astype(float))

    pf = command_in(study.folder)
    mapped = table(pf("map", "command.pf", "test.csv", "--no-labels", "--nearest=1"))
    assert list(mapped.predicted) == list(study.expected.predicted)
    np.fill_diagonal(alike, -np.inf)
    assert list(mapped.nearest1) == list(alike.argmax(axis=1))


def test_parameters_for_sound_and_large_data_are_the_options(tmp_path):
    X, y = np.random.default_rng(0).normal(size=(40, 64)), np.arange(40) % 2
    given = {"spectrogram": 16, "view_sample": 32, "shard_size": 20, "n_estimators": 3}
    ProximityForestClassifier(random_state=0, **given).fit(X, y).save(tmp_path / "model.pf")
    assert b":spectrogram=16:view-sample=32:shard-size=20" in (tmp_path / "model.pf").read_bytes()
    assert given.items() <= load(tmp_path / "model.pf").get_params().items()


@pytest.mark.parametrize(("name", "normalize", "target", "group"), REGRESSIONS)
def test_python_agrees_on_regression(name, normalize, target, group, pf, tmp_path):
    random = np.random.default_rng(len(name))
    train, test = (
        recordings(random, [0.25, 1.5, 31.0], list("xy"), people).drop(
            columns=[] if group else "who"
        )
        for people in ("abcd", "ef")
    )
    train.to_csv(tmp_path / "train.csv", index=False)
    test.to_csv(tmp_path / "test.csv", index=False)
    options = {"window_size": 20, "window_step": 7, "window_target": target, "max_gap": 5}
    options |= {"id_column": "take", "label_column": "doing"}
    options |= {"group_column": group} if group else {}
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in options.items()]
    settings = f"{name}:normalize={normalize}:trees=6"
    pf("train", "train.csv", "-o", "command.pf", "--regression", "--classifier", settings, *flags)
    expected = table(pf("predict", "command.pf", "test.csv", "--interval=0.9"))
    scores = json.loads(pf("test", "command.pf", "test.csv", "--json"))

    model = ProximityForestRegressor(settings, random_state=0)
    model.fit(read(train, regression=True, **options)).save(tmp_path / "python.pf")
    saved, commands = ((tmp_path / f).read_bytes() for f in ("python.pf", "command.pf"))
    assert learned(saved) == learned(commands)
    for copy in (model, load(tmp_path / "command.pf")):
        new = read(test, model=copy)
        np.testing.assert_array_equal(copy.predict(new), expected.predicted.map(float))
        np.testing.assert_array_equal(copy.predict_interval(new), expected[["lower", "upper"]])
        assert copy.score(new) == pytest.approx(scores["r2"], abs=1e-12)

    alike = model.proximities(new)
    np.fill_diagonal(alike, -np.inf)
    mapped = table(pf("map", "command.pf", "test.csv", "--nearest=1"))
    assert list(mapped.nearest1) == list(alike.argmax(axis=1))
