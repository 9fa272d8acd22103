"""Turns what the engine says into warnings and exceptions, in Python's own names."""

import re
import sys
import warnings
from pathlib import Path

SETTINGS = {
    "trees": "n_estimators",
    "candidates": "n_candidates",
    "class_weights": "class_weight",
    "seed": "random_state",
    "decimal_mark": "decimal",
    "folds": "cross_val_score",
    "calibration": "calibration, with the method calibrated",
}
LITERALS = {"yes": "True", "no": "False"}

# Text in single quotes comes from the user's data, and stays as it is.
MENTION = re.compile(r"(?<!\w)'[^'\n]*'|`([a-zA-Z-]+)(?:=([^`]+))?`|(?<![\w-])--([a-z][a-z-]+)")
QUOTED_FLAG = re.compile(r"(?<=option)s?:? '(--[a-z-]+)[^']*'")
BARE_SETTING = re.compile(r"^(trees|candidates|seed|sample-fraction)\b")


class DataWarning(UserWarning):
    """Something about the data that you should know, such as a column that was left out."""


def in_python_terms(message: str) -> str:
    marked = QUOTED_FLAG.sub(r" \1", BARE_SETTING.sub(r"`\1`", message))
    return MENTION.sub(_parameter, marked)


def _parameter(mention: re.Match[str]) -> str:
    name, value = mention[1] or mention[3], mention[2]
    if not name:
        return mention[0]
    name = re.sub("[A-Z]", lambda letter: "_" + letter[0].lower(), name).replace("-", "_")
    name = SETTINGS.get(name, name)
    if name == "regression":
        return "regression=True in read(), and ProximityForestRegressor"
    if name == "no_labels":
        return "no_labels=True"
    return name if value is None else f"{name}={LITERALS.get(value, repr(value))}"


def without_reading_advice(message: str) -> str:
    return message.replace("leave columns out with ignore_columns", "drop the other columns")


def warn(note: str) -> None:
    """Warns at the line that called into this package."""
    package, level, frame = str(Path(__file__).parent), 1, sys._getframe()
    while frame.f_back and frame.f_code.co_filename.startswith(package):
        level, frame = level + 1, frame.f_back
    warnings.warn(in_python_terms(note), DataWarning, stacklevel=level)


def exception(kind: str, message: str) -> Exception:
    if kind == "memory":
        more = max(1, -(-2 * int(message) // 1024))
        return MemoryError(
            f"Java ran out of memory at {message} MB. Give it more, for example by setting the "
            f"environment variable JAVA_OPTS=-Xmx{more}g before Python starts"
        )
    if kind == "fault":
        return RuntimeError(f"this is a fault in proximity_forest; please report it:\n{message}")
    if kind == "value":
        return ValueError(in_python_terms(message))
    return FileNotFoundError(message) if kind == "absent" else OSError(message)
