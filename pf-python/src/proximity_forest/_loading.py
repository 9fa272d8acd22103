"""Model files as estimators."""

import os
import uuid
from pathlib import Path
from typing import Any

import numpy as np

from . import _labels, _settings
from ._engine import ENGINE, Model
from ._estimator import ProximityForestClassifier
from ._regressor import ProximityForestRegressor


def load(path: str | os.PathLike[str]) -> ProximityForestClassifier | ProximityForestRegressor:
    """Reads a model file, of a classifier or a regressor.

    Unless it holds the type of its labels, they become numbers if all are such, or else strings.
    """
    model = Model(uuid.uuid4().hex, Path(path).read_bytes())
    try:
        facts = ENGINE.call("load", key=model.key, model_file=model.data)
    except ValueError as refusal:
        raise ValueError(f"{path}: {refusal}") from None
    estimator = _classifier(model, facts) if "classes" in facts else _regressor(model, facts)
    if facts["shortest"] == facts["longest"]:
        estimator.n_features_in_ = facts["longest"]
    return estimator


def _classifier(model: Model, facts: dict[str, Any]) -> ProximityForestClassifier:
    classes = _labels.of_type(facts["classes"], facts["labelType"])
    estimator = ProximityForestClassifier(**_settings.of_specification(facts["specification"]))
    if weights := facts.get("weights"):
        by_text = dict(zip(facts["classes"], classes.tolist(), strict=True))
        estimator.class_weight = {by_text[text]: weight for text, weight in weights.items()}
    order = np.argsort(classes)
    estimator._adopt(model, facts, classes[order], [facts["classes"][at] for at in order])
    return estimator


def _regressor(model: Model, facts: dict[str, Any]) -> ProximityForestRegressor:
    parameters = _settings.of_specification(facts["specification"])
    estimator = ProximityForestRegressor(parameters.pop("classifier"), **parameters)
    estimator._keep(model, facts)
    return estimator
