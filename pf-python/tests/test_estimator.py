import json
import pickle

import numpy as np
import pandas as pd
import pytest
from conftest import PROJECT, sines, small
from sklearn.base import clone

from proximity_forest import DataWarning, ProximityForestClassifier, load, pairwise_distances, read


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


@pytest.mark.parametrize(
    ("parameters", "message"),
    [({"metric": "msm"}, "pass measure='msm'"), ({"window": 0.1}, "window counts time steps")],
)
def test_the_habits_of_other_libraries_are_named(parameters, message):
    with pytest.raises(ValueError, match=message):
        pairwise_distances([[1, 2]], **parameters)


@pytest.mark.parametrize(
    "names",
    [
        [True, False],
        [str(number) for number in range(1, 13)],
        np.array(["1", "2"], dtype=object),
        [2**62, 1],
        np.array(["2024-01-31", "2023-12-01"], dtype="datetime64[D]"),
    ],
)
def test_a_saved_model_keeps_the_type_of_its_labels(waves, names, tmp_path):
    X, y = waves[0], np.array(names)[np.arange(30) % len(names)]
    model = small().fit(X, y)
    model.save(tmp_path / "model.pf")
    loaded = load(tmp_path / "model.pf")
    assert loaded.classes_.tolist() == model.classes_.tolist()
    assert type(loaded.classes_.tolist()[0]) is type(model.classes_.tolist()[0])
    np.testing.assert_array_equal(
        loaded.predict_proba(X[::-1] + 1), model.predict_proba(X[::-1] + 1)
    )


@pytest.mark.parametrize("names", [["a", "1"], [1, 2], [1.0, 2.0]])
def test_labels_that_their_text_gives_back_need_no_newer_file(waves, names):
    assert small().fit(waves[0], np.array(names)[np.arange(30) % 2])._model.data[11] == 1


def test_ties_go_by_the_order_of_the_classes():
    X = np.random.default_rng(0).normal(size=(130, 20))
    model = small().set_params(n_estimators=2).fit(X[:30], np.tile(["10", "9", "2"], 10))
    probabilities = model.predict_proba(X[30:])
    assert (probabilities.max(axis=1) == 0.5).sum() > 30
    first = model.classes_[probabilities.argmax(axis=1)]
    np.testing.assert_array_equal(model.predict(X[30:]), first)
    np.testing.assert_array_equal(model.timeline(X[30:]).labels, first)


@pytest.mark.parametrize(("weights", "expected"), [("1=3", {1: 3}), ("1,2,4", {0: 1, 1: 2, 2: 4})])
def test_a_loaded_model_says_what_a_refit_will_do(waves, tmp_path, pf, weights, expected):
    X, y = waves
    np.savetxt(tmp_path / "train.tsv", np.column_stack([y, X]), delimiter="\t", fmt="%.17g")
    pf("train", "train.tsv", "-o", "model.pf", "--trees=5", f"--class-weights={weights}")
    loaded = load(tmp_path / "model.pf")
    assert (loaded.classifier, loaded.class_weight) == ("pf+", expected)
    noise = np.random.default_rng(0).normal(size=X.shape)
    before = loaded.predict_proba(noise)
    np.testing.assert_array_equal(clone(loaded).fit(X, y).predict_proba(noise), before)
    assert (
        clone(loaded).set_params(class_weight=None).fit(X, y).predict_proba(noise) != before
    ).any()


def test_a_loaded_model_takes_its_padded_training_table(waves, tmp_path):
    X = np.pad(waves[0], [(0, 0), (0, 2)], constant_values=np.nan)
    small().fit(X, waves[1]).save(tmp_path / "model.pf")
    assert load(tmp_path / "model.pf").score(X, waves[1]) == 1
    with pytest.raises(ValueError, match="If the column 0 holds the labels, drop it"):
        load(tmp_path / "model.pf").predict(np.column_stack(waves[::-1]))


def test_labels_that_could_never_be_right_are_refused(waves):
    X, y = waves
    model = small().fit(X, y)
    with pytest.raises(ValueError, match="of another type"):
        model.score(X, y.astype(str))
    with pytest.raises(ValueError, match="knows none of the labels '5', '6', '7'"):
        model.channel_importance(X, y + 5)
    with pytest.warns(DataWarning, match=r"does not know the labels \['3'\]"):
        model.channel_importance(X, y + 1)


@pytest.mark.parametrize("form", [np.asarray, list])
def test_steps_before_channels_are_doubted(form):
    X, y = sines(30, 0)
    with pytest.warns(DataWarning, match="48 channels of 1 step.*axes='series,steps,channels'"):
        small().fit(form(X[:, :, np.newaxis]), y)
    with pytest.raises(ValueError, match="axes='series,steps,channels'"):
        read(X[:, :, np.newaxis])
    stated = read(X[:, :, np.newaxis], axes="series,steps,channels")
    assert small().fit(stated, y)._model.data == small().fit(X, y)._model.data


def test_what_was_fitted_can_be_seen():
    X, y = sines(60, 0)
    groups = np.arange(60) // 15
    model = small("pf-hybrid2").fit(X + 9 * groups[:, np.newaxis], y, groups)
    assert (len(model.views_), model.views_[0].held_out, model.level_.removed) == (
        10,
        "groups",
        True,
    )
    assert max(view.accuracy for view in model.views_) > 0.9
    assert not hasattr(model, "oob_score_")
    bagged = small(sample_fraction=0.5).set_params(n_estimators=30)
    assert (bagged.fit(X, y).views_, bagged.level_, bagged.window_) == ([], None, None)
    assert bagged.oob_score_ > 0.9
    assert bagged.fit(X, np.random.default_rng(0).permutation(y)).oob_score_ < 0.6
    with pytest.warns(DataWarning, match="too high"):
        assert bagged.fit(X, y, groups).oob_score_ > 0.9


@pytest.mark.filterwarnings("ignore:Trying to unpickle")
def test_a_pickle_of_the_first_release_opens_whole():
    stored = pickle.loads((PROJECT / "pf-python/tests/stored/estimator-v1.pickle").read_bytes())
    model, X = stored["model"], stored["X"]
    assert model.predict_proba(X).tolist() == stored["probabilities"]
    assert list(model.predict(X)[:3]) == ["10", "9", "2"]
    assert (model.channel_names_, clone(model).class_weight) == (["x", "y"], {"9": 1.5})
