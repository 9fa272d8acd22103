import json
import pickle

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone

from proximity_forest import DataWarning, ProximityForestClassifier, load, pairwise_distances, read


def small(classifier="pf+", **settings):
    return ProximityForestClassifier(classifier, n_estimators=5, random_state=1, **settings)


def read_only(array):
    array = array.copy()
    array.flags.writeable = False
    return array


FORMS = {
    "fortran": np.asfortranarray,
    "strided": lambda X: np.repeat(X, 2, axis=2)[:, :, ::2],
    "read-only": read_only,
    "float32": lambda X: X.astype(np.float32),
    "big-endian": lambda X: X.astype(">f8"),
    "arrays": list,
    "lists": lambda X: X.tolist(),
    "padded": lambda X: np.pad(X, [(0, 0), (0, 0), (0, 3)], constant_values=np.nan),
    "masked": lambda X: np.ma.masked_equal(
        np.pad(X, [(0, 0), (0, 0), (0, 3)], constant_values=9), 9
    ),
    "frames": lambda X: [pd.DataFrame(one.T) for one in X],
    "long frame": lambda X: pd.concat({-i: pd.DataFrame(one.T) for i, one in enumerate(X)}),
    "nested frame": lambda X: pd.DataFrame([[pd.Series(c) for c in one] for one in X]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_data_gives_the_same_model(waves, form):
    X = waves[0].astype(np.float32).astype(float).reshape(30, 2, 20)
    expected = small().fit(X, waves[1])
    model = small().fit(FORMS[form](X), waves[1])
    assert model._model.data == expected._model.data
    np.testing.assert_array_equal(model.predict_proba(FORMS[form](X)), expected.predict_proba(X))


def test_named_channels_are_matched_by_name(waves):
    frames = [pd.DataFrame({"x": one, "y": one * 0}) for one in waves[0]]
    model = small().fit(frames, waves[1])
    np.testing.assert_array_equal(model.predict([f[["y", "x"]] for f in frames]), waves[1])
    with pytest.raises(ValueError, match="lacks the channel 'y'"):
        model.predict([frames[0].rename(columns={"y": "z"})])


@pytest.mark.parametrize(
    "names", [[10, 9, -1], ["10", "9", "1.0"], [2.0, 1e9, -0.0], ["é", "", "nan"], [True, False]]
)
def test_labels_keep_their_type_and_numpys_order(waves, names):
    X, y = waves[0], np.array(names)[waves[1] % len(names)]
    model = ProximityForestClassifier("nn-ed").fit(X, y)
    np.testing.assert_array_equal(model.classes_, np.unique(y), strict=True)
    np.testing.assert_array_equal(model.predict(X), y, strict=True)
    np.testing.assert_array_equal(model.classes_[model.predict_proba(X).argmax(axis=1)], y)


def test_the_command_makes_the_same_model(waves, tmp_path, pf):
    X, y = waves[0].copy(), waves[1]
    X[3, 5] = X[4, 30:] = np.nan
    np.savetxt(tmp_path / "train.tsv", np.column_stack([y, X]), delimiter="\t", fmt="%.17g")
    options = ["--classifier=pf-hybrid2", "--trees=5", "--seed=1", "--class-weights=1=3"]
    pf("train", "train.tsv", "-o", "command.pf", *options)
    model = small("pf-hybrid2", class_weight={1: 3}).fit(X, y.astype(float))
    model.save(tmp_path / "python.pf")
    assert (tmp_path / "python.pf").read_bytes() == (tmp_path / "command.pf").read_bytes()

    loaded = pickle.loads(pickle.dumps(load(tmp_path / "command.pf")))
    np.testing.assert_array_equal(loaded.classes_, [0, 1, 2], strict=True)
    np.testing.assert_array_equal(loaded.predict_proba(X), model.predict_proba(X))
    assert clone(loaded).fit(X, y)._model.data == model._model.data
    with pytest.raises(ValueError, match=r"train\.tsv: .*not a"):
        load(tmp_path / "train.tsv")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"n_estimators": 0}, "^n_estimators must"),
        ({"n_candidates": "many"}, "n_candidates"),
        ({"sample_fraction": 2}, "^sample_fraction"),
        ({"classifier": "nn-dtw", "class_weight": {0: 2}}, "class_weight does not apply to nn-dtw"),
        ({"class_weight": {7: 2}}, "class_weight .*7"),
        ({"classifier": "forest"}, "pf-hybrid2"),
        ({"n_jobs": 0}, "n_jobs"),
        ({"missing": "refuse"}, "missing='interpolate'"),
    ],
)
def test_bad_input_is_refused_in_pythons_names(waves, settings, message):
    waves[0][2, 2] = np.nan
    with pytest.raises(ValueError, match=message):
        ProximityForestClassifier(**settings).fit(*waves)


def test_bad_series_are_refused_and_odd_ones_warned_of(waves):
    X, y = waves
    model = small().fit(list(X), y)
    for bad, message in [(X * np.inf, "Infinity"), ([X[0], []], "series 1"), (X[0], "Reshape")]:
        with pytest.raises(ValueError, match=message):
            model.predict(bad)
    with pytest.warns(DataWarning, match="has length 5") as caught:
        assert len(model.predict([X[0], X[1, :5]])) == 2
    assert caught[0].filename == __file__


def test_verbose_shows_progress(waves, capsys):
    small(verbose=1).fit(*waves)
    assert "Training: 100%" in capsys.readouterr().err


def test_an_explanation_is_a_page_in_which_labels_stay_text(waves, tmp_path):
    X, y = waves[0], np.array(["<b>", "b", "c"])[waves[1]]
    model = small().fit(X, y)
    why = model.explain(X, 3)
    assert (why.label, why.importance.shape, y[why.nearest[0]]) == ("<b>", (1, 40), "<b>")
    np.testing.assert_array_equal(why.probabilities, model.predict_proba(X)[3])
    why.save(tmp_path / "why.html")
    assert "&lt;b&gt;" in (tmp_path / "why.html").read_text(encoding="utf-8")
    assert why._repr_html_().count("<") == 2


def test_a_spoiled_label_is_the_first_suspect(waves):
    X, y = waves
    y[4] = 0
    first = ProximityForestClassifier("pf+", n_estimators=30, random_state=0).suspects(X, y)[0]
    assert (first.row, first.label, first.resembles) == (4, 0, 1)


def test_read_takes_the_commands_options(tmp_path, monkeypatch, pf):
    monkeypatch.chdir(tmp_path)
    for name, level in [("sit_ann", 0), ("run_ann", 5), ("sit_bö", 1), ("run_bö", 6)]:
        pd.DataFrame({"x": [level + 0.5] * 5, "y": 2.5}).to_csv(f"{name}.csv", index=False)
    with pytest.raises(ValueError, match=r"no file matches files='a\.txt'"):
        read(tmp_path, files="a.txt")
    with pytest.warns(DataWarning, match="4 of 20 time steps are left over"):
        data = read(".", files="{label}_{group}.csv", window_size=2, header=True)
    X, y = data
    assert (X.shape, data.channel_names, list(data.starts[:2])) == ((8, 2, 2), ["x", "y"], [0, 2])
    assert (X[2, 0, 0], y[2], data.groups[2]) == (6.5, "run", "bö")

    pf("train", ".", "--files={label}_{group}.csv", "--window-size=2", "-o", "model.pf")
    (tmp_path / "new.txt").write_text("y,x\n2.5,6.5\n2.5,6.5\n")
    model = load("model.pf")
    new = read("new.txt", model=model)
    assert (new.y, list(model.predict(new.X))) == (None, ["run"])
    with pytest.raises(FileNotFoundError):
        read("absent.csv")
    with pytest.raises(ValueError, match="windw_size"):
        read("new.txt", windw_size=2)


def test_distances_are_those_of_the_command(tmp_path, pf):
    (tmp_path / "a.csv").write_text("1,2,4\n0.5,3\n")
    printed = pf("distance", "twe", "a.csv", "--no-labels", "--lambda=0.5")
    expected = [json.loads(f"[{line}]") for line in printed.splitlines()]
    assert (
        pairwise_distances([[1, 2, 4], [0.5, 3]], measure="twe", lambda_=0.5).tolist() == expected
    )
    with pytest.raises(ValueError, match=r"^cost does not apply to dtw"):
        pairwise_distances([[1, 2]], cost=1)
