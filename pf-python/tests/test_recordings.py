"""What is known of a series stays with it: its channels, its recording and its place."""

import copy
import json
import os
import pickle

import numpy as np
import pandas as pd
import pytest
import sklearn
from conftest import sines, small
from sklearn.model_selection import GroupKFold, cross_val_score

from proximity_forest import DataWarning, load, read

pytestmark = [
    pytest.mark.filterwarnings("error::proximity_forest.DataWarning"),
    pytest.mark.filterwarnings("ignore:.*(left over|if one is the time|the window from step)"),
]


def person(name, seed, level=0):
    """Three activities, told by the size of x. The other channel is noise."""
    random = np.random.default_rng(seed)
    doing = np.repeat([0, 1, 2], 130)
    x = level + np.sin(np.arange(390) / 2) * 3.0**doing + random.normal(0, 0.3, 390)
    return pd.DataFrame({"who": name, "x": x, "y": random.normal(0, 1, 390), "label": doing})


def people(levels=(0, 0, 0, 0), **options):
    table = pd.concat([person(f"p{at}", at, level) for at, level in enumerate(levels)])
    return read(table, id_column="who", group_column="who", window_size=20, **options)


def shuffled_in_place(X):
    X = X.copy()
    np.random.RandomState(0).shuffle(X)
    return X


ORDER = np.random.RandomState(0).permutation(72)
SAME_SERIES = {
    "copied": (copy.deepcopy, slice(None)),
    "pickled": (lambda X: pickle.loads(pickle.dumps(X)), slice(None)),
    "listed": (list, slice(None)),
    "indexed": (lambda X: X[ORDER, ...], ORDER),
    "masked": (lambda X: X[ORDER < 5], ORDER < 5),
    "taken": (lambda X: np.take(X, ORDER, axis=0), ORDER),
    "alone": (lambda X: X[7][np.newaxis], [7]),
    "joined": (lambda X: np.concatenate([X[40:], X[:3]]), np.r_[40:72, :3]),
    "shuffled": (shuffled_in_place, ORDER),
}


@pytest.mark.parametrize("change", SAME_SERIES)
def test_a_series_keeps_its_recording(change):
    data = people([0, 50, 100, 150])
    model = small(normalize="recording").fit(people([7, 8, 9]).X[::4, :, ::-1], data.y[:54:4])
    function, rows = SAME_SERIES[change]
    expected = model.predict_proba(data)
    assert len(np.unique(expected, axis=0)) > 3
    np.testing.assert_array_equal(model.predict_proba(function(data.X)), expected[rows])


def test_changed_values_are_normalised_afresh():
    data = people([0, 50, 100, 150])
    model = small(normalize="recording").fit(data)
    in_place = data.X.copy()
    in_place *= 1000
    for X in (in_place, data.X - 99, data.X.astype(np.float32)):
        assert model.score(X, data.y) > 0.95


def test_names_last_only_as_long_as_the_channels_keep_their_places(tmp_path):
    model = small().fit(*people())
    person("new", 9)[["y", "x", "label"]].to_csv(tmp_path / "new.csv", index=False)
    X, y = read(tmp_path / "new.csv", window_size=20)
    swapped = X.copy()
    swapped[:, [0, 1]] = swapped[:, [1, 0]]
    for same in (X, X * 1.0, X[:, ::-1], X[:, [1, 0]], swapped):
        assert model.score(same, y) == 1
    assert model.score(np.asarray(X), y) < 0.7
    mixed, labels = np.concatenate([X, people().X]), np.concatenate([y, people().y])
    assert model.score(mixed, labels) == 1
    assert [one.name for one in model.channel_importance(X, y) if one.loss > 0.3] == ["x"]


def test_it_is_an_ordinary_array_otherwise():
    X = people().X
    assert [type(one) for one in (X.sum(), X[0, 0, 0], X.mean(axis=0), X[..., 0])] == [
        *[np.float64] * 2,
        *[np.ndarray] * 2,
    ]
    assert repr(X).startswith("array(")


def test_overlapping_windows_of_a_folder_are_held_out_by_file(tmp_path, pf):
    (tmp_path / "folder").mkdir()
    for number in range(4):
        table = person("", number).drop(columns="who")
        table.to_csv(tmp_path / f"folder/{number}.csv", index=False)
    data = read(tmp_path / "folder", window_size=40, window_step=4)
    model = small("pf-hybrid2").fit(data.X, data.y, groups=data.groups)
    options = ["--classifier=pf-hybrid2:trees=5:seed=1", "--window-size=40", "--window-step=4"]
    pf("train", "folder", "-o", "model.pf", *options)
    assert model._model.data == (tmp_path / "model.pf").read_bytes()
    assert (model.window_, model.views_[0].held_out) == ((40, 4), "recordings")
    assert (
        model.familiarity(read(person("", 9).drop(columns="who"), model=model)) < 0.05
    ).mean() < 0.2


@pytest.mark.parametrize("kind", [int, str])
def test_labelled_data_for_a_model_is_what_the_command_tests(tmp_path, pf, kind):
    data = people()
    small().fit(data.X, data.y.astype(kind)).save(tmp_path / "model.pf")
    model = load(tmp_path / "model.pf")
    table = person("new", 9)
    table.loc[:25, "label"] = 7
    table.to_csv(tmp_path / "new.csv", index=False)
    tested = json.loads(pf("test", "model.pf", "new.csv", "--json"))
    new = read(tmp_path / "new.csv", model=model)
    assert new.y.dtype.kind == model.classes_.dtype.kind
    with pytest.warns(DataWarning, match="does not know the labels"):
        assert model.score(new) == tested["accuracy"] == 17 / 18
    assert len(read(tmp_path / "new.csv", model=model, no_labels=True).X) == 19


def test_labels_that_are_missing_do_not_stop_a_prediction(tmp_path):
    X, y = sines(12, 0)
    table = pd.DataFrame(X).add_prefix("t").assign(label=y)
    model = small().fit(read(table))
    with pytest.warns(DataWarning, match="y is None.*row 3: the series has no label"):
        new = read(table.assign(label=np.where(np.arange(12) == 3, np.nan, y)), model=model)
    assert (new.y, list(model.predict(new))) == (None, list(y))


def test_each_id_or_group_is_a_recording():
    data = people([0, 500, 1000, 1500])
    X, y, groups = np.asarray(data.X), data.y, data.groups
    model = small(normalize="recording").fit(X, y, groups)
    assert (model.timeline(X, ids=groups).labels == y).all()
    assert model.score(X, y, groups=groups) == 1
    with pytest.warns(DataWarning, match="all of X is taken for one"):
        assert model.score(X, y) < 0.8

    folds = GroupKFold(2)
    assert cross_val_score(model, *data, groups=groups, cv=folds, error_score="raise").min() > 0.95
    with sklearn.config_context(enable_metadata_routing=True):
        scores = cross_val_score(model, X, y, cv=folds, params={"groups": groups})
    assert scores.min() > 0.95


def test_one_window_needs_a_calibration():
    model = small(normalize="recording").fit(people())
    earlier, later = (read(person("new", seed, 500), model=model) for seed in (8, 9))
    windows = np.asarray(later.X)[:, np.newaxis]
    with pytest.warns(DataWarning, match="only 20 steps.*calibrated"):
        model.predict(windows[0], groups=["new"])
    calibrated = pickle.loads(pickle.dumps(model.calibrated(earlier)))
    assert [calibrated.predict(one)[0] for one in windows] == list(later.y)
    with pytest.raises(ValueError, match=r"calibrated\(X\)\.stream\(\)"):
        model.stream()
    with pytest.raises(ValueError, match="several groups"):
        model.calibrated(people())


@pytest.mark.parametrize(
    ("smooth", "step", "normalize"), [(1, 30, "none"), (4, 7, "recording"), (5, 20, "none")]
)
def test_a_stream_answers_as_the_command_does(tmp_path, pf, smooth, step, normalize):
    model = small("pf-hybrid2", normalize=normalize).fit(people(window_step=step))
    model.save(tmp_path / "model.pf")
    table = person("new", 9)[["y", "label", "x"]]
    table.loc[100:150, ["x", "y"]] = np.nan
    table.to_csv(tmp_path / "new.csv", index=False)
    options = [f"--smooth={smooth}", "--probabilities", "--familiarity", "-o", "out.csv"]
    if normalize == "recording":
        person("new", 8).to_csv(tmp_path / "earlier.csv", index=False)
        model = model.calibrated(read(person("new", 8), model=model))
        options.append("--calibration=earlier.csv")
    pf("predict", "model.pf", "new.csv", *options)
    expected = pd.read_csv(tmp_path / "out.csv", float_precision="round_trip")

    stream = model.stream(smooth, familiarity=True)
    cuts = np.sort(np.random.default_rng(0).integers(0, 390, 30))
    for form in (pd.DataFrame, lambda block: block[["x", "y"]].to_numpy().T):
        blocks = [form(table.iloc[rows]) for rows in np.split(np.arange(390), cuts)]
        windows = [one for block in blocks for one in stream.push(block)]
        assert len(windows) == len(expected) - (smooth - 1) // 2
        found = [
            [one.start, one.end, one.label, *one.probabilities, one.familiarity]
            for one in windows + stream.end()
        ]
        columns = ["start", "end", "predicted", "0", "1", "2", "familiarity"]
        np.testing.assert_array_equal(found, expected[columns])
    with pytest.raises(ValueError, match="lacks the channel 'x'"):
        stream.push(table[["y"]])


def test_doubts_about_new_data_are_passed_on():
    data = people()
    data.X[3, 1] = np.nan
    with pytest.warns(DataWarning, match="series 3 has no value in channel 'y'"):
        small().fit(people()).predict(data)


@pytest.mark.skipif(os.name != "posix", reason="makes a named pipe")
def test_a_pipe_is_refused_at_once_and_an_open_file_is_read(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(ValueError, match=r"is a pipe or a device.*pass the open file"):
        read(tmp_path / "pipe")
    reading, writing = os.pipe()
    os.write(writing, b"a,1.5,2\n")
    os.close(writing)
    with os.fdopen(reading, "rb") as file:
        assert read(file).X.tolist() == [[1.5, 2]]


def test_rounding_to_32_bits_keeps_the_recordings_statistics():
    data = people([0, 50, 100, 150])
    model = small(normalize="recording").fit(data)
    some = data.y == 2
    whole = model.predict(data.X)[some]
    assert (model.predict(data.X.astype("float32")[some]) == whole).all()
    assert (model.predict(data.X.round(3)[some]) != whole).any()
    assert small().fit(data.X.round(3), data.y).channel_names_ == ["x", "y"]


def test_what_a_model_cannot_follow_is_told(tmp_path):
    data = people()
    model = small(normalize="recording").fit(data)
    model.timeline(data.X[::3], smooth=3)
    with pytest.warns(DataWarning, match="Put the windows in time order"):
        model.timeline(data.X[ORDER], smooth=3)
    with pytest.warns(DataWarning, match="holds no calibration"):
        model.calibrated(data.X[:18]).save(tmp_path / "m.pf")
    with pytest.warns(DataWarning, match="changed between read"):
        small().fit(data.X * 3, data.y).stream()
    with pytest.warns(DataWarning, match=r"does not know the labels \['3'\]"):
        model.score(data.X, data.y + 1)


def test_a_stream_takes_single_rows_and_dicts():
    model, table = small().fit(people()), person("new", 9)[:60]
    whole = [one.probabilities for one in model.stream().push(table)]
    stream = model.stream()
    by_row = [one for _, row in table.iterrows() for one in stream.push(row)]
    for windows in (by_row, model.stream().push(table.to_dict("list"))):
        np.testing.assert_array_equal([one.probabilities for one in windows], whole)
    assert len(whole) == 3


def test_a_gap_may_be_a_timedelta():
    seconds = np.r_[:195, 300:495]
    table = person("p", 0).drop(columns="who").assign(time=pd.to_datetime(seconds, unit="s"))
    assert len(set(read(table, window_size=10, max_gap=pd.Timedelta("1min")).ids)) == 2
