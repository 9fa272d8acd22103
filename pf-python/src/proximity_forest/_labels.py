"""Labels and groups as the texts that a model file holds, and back."""

import contextlib
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.utils import assert_all_finite
from sklearn.utils.multiclass import check_classification_targets

# As in the command, a code such as 007 is no number.
NUMBER = re.compile(r"-?(0|[1-9]\d{0,17})(\.\d*[1-9])?")


def text(label: object) -> str:
    """Spells a number as the command does, so that both make the same model."""
    if isinstance(label, float | np.floating):
        return np.format_float_positional(label + 0, trim="-")
    return str(label)


def texts(labels: NDArray[Any]) -> list[str]:
    return [text(label) for label in labels]


def exact(numbers: NDArray[np.float64]) -> list[str]:
    """Spells targets so that the engine reads the very same numbers."""
    return [repr(number) for number in numbers.tolist()]


def typed(labels: list[str]) -> NDArray[Any]:
    """Returns whole numbers or floats if all labels are such, and otherwise strings."""
    distinct = set(labels)
    if not all(NUMBER.fullmatch(label) for label in distinct):
        return np.array(labels, dtype=str)
    kind = float if any("." in label for label in distinct) else int
    numbers = {label: kind(label) for label in distinct}
    if len(set(numbers.values())) < len(distinct):
        return np.array(labels, dtype=str)
    return np.array([numbers[label] for label in labels])


def type_name(classes: NDArray[Any]) -> str:
    """Names the labels' type, or returns "" if their text gives back equal values."""
    own = np.array(classes.tolist()) if classes.dtype == object else classes
    back = typed(texts(own))
    if own.dtype.kind == "U":
        return "" if back.dtype.kind == "U" else "str"
    is_back = own.dtype.kind in "fiu" and back.dtype.kind != "U" and (back == own).all()
    return "" if is_back or own.dtype.kind not in "fiubM" else own.dtype.name


def of_type(labels: list[str], name: str) -> NDArray[Any]:
    """Undoes `texts`, given what `type_name` returned. Other programs may have stored any name."""
    if name == "bool" and set(labels) <= {"False", "True"}:
        return np.array([label == "True" for label in labels])
    if re.fullmatch(r"str|u?int\d+|float\d+|datetime64\[\w+\]", name):
        with contextlib.suppress(TypeError, ValueError, OverflowError):
            return np.array(labels).astype(name)
    return typed(labels)


def like(labels: list[str], classes: NDArray[Any], positions: Mapping[str, int]) -> NDArray[Any]:
    """Gives labels the type of a model's classes, as far as those that it does not know allow."""
    unknown = [label for label in dict.fromkeys(labels) if label not in positions]
    if not unknown:
        return classes[[positions[label] for label in labels]]
    if isinstance(classes[0], str):
        return np.array(labels)
    others = {label: typed([label])[0].item() for label in unknown}
    values = [classes[positions[one]] if one in positions else others[one] for one in labels]
    are_numbers = classes.dtype.kind in "fiu" and typed(unknown).dtype.kind != "U"
    return np.array(values, dtype=None if are_numbers else object)


def spelled_as(labels: NDArray[Any], classes: NDArray[Any], texts: Iterable[str]) -> list[str]:
    """Spells each label as the class that it equals, as 1 does True."""
    by_class = dict(zip(classes, texts, strict=True))
    return [by_class.get(label, text(label)) for label in labels]


def check_comparable(labels: NDArray[Any], classes: NDArray[Any]) -> None:
    """Refuses labels of which none could ever be right."""
    assert_all_finite(labels, input_name="y")
    if labels.dtype.kind == "f":
        check_classification_targets(labels)
    if isinstance(classes[0], str) not in {isinstance(label, str) for label in labels}:
        raise ValueError(
            f"y has labels such as {labels[:1].tolist()[0]!r}, but the model's are of another "
            f"type, such as {classes[:1].tolist()[0]!r}"
        )
