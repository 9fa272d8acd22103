import numpy as np
import pandas as pd
import pytest
import sklearn
from aeon import distances
from aeon.testing.estimator_checking import check_estimator as check_in_aeon
from conftest import sines
from sklearn.calibration import CalibratedClassifierCV
from sklearn.model_selection import GridSearchCV, GroupKFold
from sklearn.neighbors import KNeighborsClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks
from sktime.datatypes import check_is_mtype
from sktime.utils.estimator_checks import check_estimator as check_in_sktime

from proximity_forest import ProximityForestClassifier, aeon, pairwise_distances, read, sktime


def exceptions(estimator):
    reason = "a weight multiplies the votes for a class, and few trees of PF+ may give it none"
    return {"check_class_weight_classifiers": reason} if estimator.classifier == "pf+" else {}


@parametrize_with_checks(
    [
        ProximityForestClassifier(name, n_estimators=10, random_state=0)
        for name in ("pf-hybrid2", "pf+")
    ],
    expected_failed_checks=exceptions,
)
def test_scikit_learn_accepts_it(estimator, check):
    check(estimator)


def test_aeon_accepts_it():
    results = check_in_aeon(aeon.ProximityForestClassifier)
    assert len(results) > 20
    assert {name: result for name, result in results.items() if result != "PASSED"} == {}


def test_sktime_accepts_it():
    results = check_in_sktime(sktime.ProximityForestClassifier, verbose=False)
    assert len(results) > 20
    assert {name: result for name, result in results.items() if result != "PASSED"} == {}


def test_searches_pipelines_and_calibration_work(waves):
    X, y = waves
    model = ProximityForestClassifier(n_estimators=5, random_state=0)
    grid = {"proximityforestclassifier__classifier": ["pf+", "pf-hybrid2"]}
    search = GridSearchCV(make_pipeline(StandardScaler(), model), grid, cv=2, n_jobs=2).fit(X, y)
    assert search.best_score_ > 0.9
    assert CalibratedClassifierCV(model, cv=2).fit(X[:, np.newaxis], y).score(X[:, None], y) > 0.9


def test_groups_are_routed_to_fit(waves):
    X, y = waves
    groups = np.arange(30) // 6
    model = ProximityForestClassifier(n_estimators=5, random_state=0)
    with sklearn.config_context(enable_metadata_routing=True):
        search = GridSearchCV(model, {}, cv=GroupKFold(2)).fit(X, y, groups=groups)
    routed = search.best_estimator_._model.data
    assert routed == model.fit(X, y, groups)._model.data != model.fit(X, y)._model.data


@pytest.mark.parametrize(
    ("measure", "ours", "name", "theirs"),
    [
        ("sqed", {}, "squared", {}),
        ("sqed", {"gamma": 1}, "manhattan", {}),
        ("dtw", {}, "dtw", {}),
        ("dtw", {"window": 10}, "dtw", {"window": 0.25}),
        ("adtw", {"penalty": 0.3}, "adtw", {"warp_penalty": 0.3}),
        ("wdtw", {"steepness": 0.1}, "wdtw", {"g": 0.1}),
        ("msm", {"cost": 0.5}, "msm", {"c": 0.5}),
        ("lcss", {"epsilon": 0.2}, "lcss", {"epsilon": 0.2}),
    ],
)
def test_distances_agree_with_aeon(waves, measure, ours, name, theirs):
    X, Y = waves[0][:3], waves[0][3:7]
    expected = [[distances.distance(x, y, method=name, **theirs) for y in Y] for x in X]
    np.testing.assert_allclose(pairwise_distances(X, Y, measure, **ours), expected, rtol=1e-9)


@pytest.mark.parametrize("toolkit", [aeon, sktime])
def test_the_adapters_match_channels_by_name(toolkit):
    X, y = sines(30, 0)
    frames = [pd.DataFrame({"x": one, "y": one[::-1] * 0}) for one in X]
    table = pd.concat(dict(enumerate(frames)), names=["id", "time"])
    labelled = table.assign(label=np.repeat(y, X.shape[1]))
    model = toolkit.ProximityForestClassifier("nn-ed").fit(*read(labelled))
    assert model.score(*read(labelled[["y", "x", "label"]])) == 1
    if toolkit is sktime:
        assert model.score(table[["y", "x"]], y) == 1
        assert model.fit(frames, y).score([one[["y", "x"]] for one in frames], y) == 1


def test_other_libraries_take_what_was_read(waves):
    X, y = read(pd.DataFrame(waves[0]).add_prefix("t").assign(label=waves[1]))
    assert check_is_mtype(X[:, np.newaxis], "numpy3D")
    assert distances.dtw_distance(X[0], X[1]) == distances.dtw_distance(*waves[0][:2])
    assert KNeighborsClassifier(1).fit(X, y).score(X, y) == 1
