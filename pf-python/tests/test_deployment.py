import numpy as np
import pytest
from scipy.io import wavfile

from proximity_forest import DataWarning, ProximityForestClassifier, Segment, read


def test_familiarity_finds_a_wrong_unit(waves):
    X, y = waves
    model = ProximityForestClassifier(n_estimators=3, random_state=0).fit(X, y)
    assert model.familiarity(X).min() > 0.05
    with pytest.warns(DataWarning, match="30 of 30 series have a familiarity below"):
        assert model.familiarity(1000 * X).max() == 0
    with pytest.warns(DataWarning, match="only 6 training series"):
        model.fit(X[:6], y[:6]).familiarity(X[:1])
    with pytest.raises(ValueError, match="needs pf-hybrid2"):
        model.set_params(classifier="pf+").fit(X, y).familiarity(X)


def test_a_timeline_is_smoothed_within_each_recording():
    model = ProximityForestClassifier("nn-ed").fit([[0, 0], [9, 9]], ["9", "10"])
    X = np.repeat([[0], [0], [9], [0], [0], [9]], 2, axis=1)
    timeline = model.timeline(X, ids=[1, 1, 1, 1, 1, 2], smooth=3)
    assert list(timeline.labels) == ["9"] * 5 + ["10"]
    np.testing.assert_allclose(timeline.probabilities[2], [1 / 3, 2 / 3])
    assert timeline.segments == [Segment("9", 0, 4, pytest.approx(0.8)), Segment("10", 5, 5, 1)]


def test_the_channel_with_the_signal_matters(waves):
    X = np.stack([np.random.default_rng(1).normal(size=(30, 40)), waves[0]], axis=1)
    model = ProximityForestClassifier(n_estimators=10, random_state=0).fit(X[:15], waves[1][:15])
    noise, signal = model.channel_importance(X[15:], waves[1][15:])
    assert (signal.channel, signal.loss > 0.4, abs(noise.loss) < 0.1) == (1, True, True)


def test_sound_of_another_rate_is_told_though_read_knew_no_model(tmp_path):
    random = np.random.default_rng(0)
    for rate in (8000, 16000):
        (tmp_path / str(rate)).mkdir()
        for clip in range(4):
            samples = random.normal(size=400).astype("float32")
            wavfile.write(tmp_path / str(rate) / f"{'ab'[clip % 2]}_{clip}.wav", rate, samples)
    usual, fast = (read(tmp_path / rate, files="{label}_*.wav") for rate in ("8000", "16000"))
    model = ProximityForestClassifier("nn-ed", spectrogram=64).fit(usual)
    with pytest.warns(DataWarning, match="16000 Hz, but the training data has 8000 Hz"):
        model.predict(fast)
    with pytest.warns(DataWarning, match="16000 Hz, but the training data has 8000 Hz"):
        model.fit(np.concatenate([usual.X, fast.X]), [*usual.y, *fast.y])
