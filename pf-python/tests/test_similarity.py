import numpy as np
import pytest
from conftest import sines, small
from sklearn.cluster import KMeans
from sklearn.exceptions import NotFittedError
from sklearn.metrics import adjusted_rand_score

from proximity_forest import DataWarning


def test_proximities_follow_from_the_leaves_and_add_up_to_the_probabilities():
    (X, y), (X_new, _) = sines(45, 1), sines(20, 2)
    model = small().fit(X, y)
    leaves, new_leaves = model.apply(X), model.apply(X_new)
    assert (leaves.shape, leaves.dtype) == ((45, 5), np.intp)

    shared = new_leaves[:, np.newaxis] == leaves
    whole = model.proximities(X_new, X)
    np.testing.assert_allclose(whole, (shared / shared.sum(axis=1, keepdims=True)).mean(axis=2))
    np.testing.assert_allclose(whole @ np.eye(3)[y], model.predict_proba(X_new))

    nearest = model.proximities(X_new, X, k=4)
    assert (nearest.format, nearest.shape, nearest.nnz) == ("csr", (20, 45), 80)
    np.testing.assert_array_equal(np.sort(nearest.toarray())[:, -4:], np.sort(whole)[:, -4:])
    np.testing.assert_array_equal(model.proximities(X_new, X, k=10**12).toarray(), whole)


def test_a_series_is_not_its_own_neighbour():
    X, y = sines(30, 1)
    model = small().fit(X, y)
    whole = model.proximities(X)
    np.testing.assert_array_equal(whole, model.proximities(X, X))
    np.fill_diagonal(whole, 0)
    np.testing.assert_array_equal(model.proximities(X, k=30).toarray(), whole)
    assert model.proximities(X[:1], k=3).toarray().tolist() == [[0]]


def test_each_side_is_normalised_by_its_own_groups():
    X, y = sines(120, 1)
    groups = np.arange(120) // 60
    model = small(normalize="recording").fit(X, y, groups)
    shifted = X + 50 * groups[:, np.newaxis]
    found = model.proximities(X, shifted, groups=groups, Y_groups=groups)
    np.testing.assert_allclose(found, model.proximities(X, groups=groups))


def test_an_embedding_clusters_classes_that_the_model_has_not_seen():
    (X, y), (X_new, y_new) = sines(45, 1), sines(90, 2)
    model = small("pf-hybrid2").fit(X[y < 2], y[y < 2])
    embedding = model.embed(X_new)
    assert (embedding.shape, embedding.dtype) == ((90, 514), np.float32)
    np.testing.assert_array_equal(model.embed(X_new[5:6]), embedding[5:6])

    def agreement(vectors):
        return adjusted_rand_score(y_new, KMeans(3, n_init=5, random_state=0).fit_predict(vectors))

    assert agreement(X_new) < 0.5 < 0.9 < agreement(embedding)
    with pytest.warns(DataWarning, match="give away their labels"):
        model.embed(X)


def test_what_cannot_be_answered_is_refused(waves):
    X, y = waves
    with pytest.raises(NotFittedError):
        small().proximities(X, X)
    model = small().fit(X, y)
    with pytest.raises(ValueError, match="needs a hybrid forest"):
        model.embed(X)
    with pytest.raises(ValueError, match="k must be at least 1"):
        model.proximities(X, k=0)
    with pytest.raises(ValueError, match="Y_groups needs Y"):
        model.proximities(X, Y_groups=y)
    with pytest.raises(ValueError, match="give k"):
        small().fit(X[:, :3], y).proximities(np.zeros((500_000, 3)))
    with pytest.raises(ValueError, match="need a forest"):
        small("nn-dtw").set_params(n_estimators=100).fit(X, y).apply(X)


def test_the_scores_of_an_embedding_are_in_the_order_of_the_classes():
    (X, y), (X_new, y_new) = sines(45, 1), sines(21, 2)
    names = np.array(["10", "9", "2"])
    model = small("pf-hybrid2").fit(X, names[y])
    assert (model.classes_[model.embed(X_new)[:, 512:].argmax(axis=1)] == names[y_new]).all()


def test_a_part_of_a_training_recording_is_known_again():
    X, y = sines(45, 1)
    model = small("pf-hybrid2", normalize="recording").fit(X, y)
    with pytest.warns(DataWarning, match="give away their labels"):
        model.embed(X[:30])
