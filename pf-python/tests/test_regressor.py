import io
import pickle

import numpy as np
import pandas as pd
import pytest
from aeon.testing.estimator_checking import check_estimator as check_in_aeon
from sklearn.utils.estimator_checks import parametrize_with_checks
from sktime.utils.estimator_checks import check_estimator as check_in_sktime

from proximity_forest import DataWarning, ProximityForestRegressor, aeon, read, sktime


def frequencies(count, seed):
    """Two channels of noisy waves. The target is the frequency of the second."""
    random = np.random.default_rng(seed)
    rates = random.uniform(0.2, 0.8, (count, 2, 1))
    X = np.sin(rates * np.arange(40) + random.uniform(0, 7, rates.shape))
    return X + random.normal(0, 0.3, X.shape), rates[:, 1, 0]


@pytest.fixture(scope="module")
def model():
    return ProximityForestRegressor(n_estimators=10, random_state=0).fit(*frequencies(150, 1))


@pytest.mark.filterwarnings("ignore::proximity_forest.DataWarning")
@parametrize_with_checks(
    [
        ProximityForestRegressor(name, n_estimators=10, random_state=0)
        for name in ("pf-hybrid2", "pf+")
    ]
)
def test_scikit_learn_accepts_it(estimator, check):
    check(estimator)


def test_aeon_accepts_it():
    results = check_in_aeon(aeon.ProximityForestRegressor)
    assert len(results) > 10
    assert {name: result for name, result in results.items() if result != "PASSED"} == {}


def test_sktime_accepts_it():
    results = check_in_sktime(sktime.ProximityForestRegressor, verbose=False)
    assert len(results) > 10
    assert {name: result for name, result in results.items() if result != "PASSED"} == {}


def test_it_predicts_with_intervals_and_says_why(model):
    X, y = frequencies(300, 2)
    lower, upper = model.predict_interval(X, 0.8).T

    assert model.score(X, y) > 0.9
    assert 0.7 < np.mean((lower <= y) & (y <= upper)) < 0.92
    assert 0.7 < model.held_out_rmse_ / np.std(model.predict(X) - y) < 1.5
    decoy, signal = model.channel_importance(X[:60], y[:60])
    assert signal.loss > 5 * abs(decoy.loss)
    why = model.explain(X, 4)
    assert why.predicted == model.predict(X)[4]
    assert why.targets == list(frequencies(150, 1)[1][why.nearest])
    assert "training row" in why.html
    assert pickle.loads(pickle.dumps(model)).predict(X[4:5]) == why.predicted


@pytest.mark.parametrize("bad", [np.nan, -np.inf, None, "high", pd.NA])
def test_a_bad_target_is_refused_with_its_row(bad):
    X, y = frequencies(5, 1)
    targets = y.astype(object)
    targets[3] = bad
    with pytest.raises(ValueError, match="row 3"):
        ProximityForestRegressor().fit(X, targets)


def test_a_target_among_the_values_is_noted():
    X, y = frequencies(20, 1)
    with pytest.warns(DataWarning, match="repeats y"):
        ProximityForestRegressor("pf", n_estimators=1).fit(np.column_stack([X[:, 0], y]), y)


def test_a_declared_file_gives_floats():
    data = read(io.StringIO("@targetLabel true\n@data\n1,2,3:1\n2,3,4:2e-40\n"))
    assert data.y.tolist() == [1, 2e-40]


def test_a_masked_target_is_refused():
    with pytest.raises(ValueError, match="masked in row 1"):
        ProximityForestRegressor().fit(np.eye(3), np.ma.masked_equal([1.0, -9.0, 2.0], -9))
