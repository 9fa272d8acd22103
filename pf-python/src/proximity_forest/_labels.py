"""Labels and groups as the texts that a model file holds, and back."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

# As in the command, a code such as 007 is no number.
NUMBER = re.compile(r"-?(0|[1-9]\d{0,17})(\.\d*[1-9])?")


def text(label: object) -> str:
    """Spells a number as the command does, so that both make the same model."""
    if isinstance(label, float | np.floating):
        return np.format_float_positional(label + 0, trim="-")
    return str(label)


def texts(labels: NDArray[Any]) -> list[str]:
    return [text(label) for label in labels]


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
