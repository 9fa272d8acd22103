import dataclasses
import inspect
import re
from importlib.metadata import version
from pathlib import Path

import pytest
from conftest import PROJECT

import proximity_forest
from proximity_forest import aeon, sktime


def parameters(name, function):
    yield name
    for position, one in enumerate(inspect.signature(function).parameters.values()):
        place = position if one.kind == one.POSITIONAL_OR_KEYWORD else one.kind.description
        yield f"{name}: {one.name} ({place})" + (
            "" if one.default is one.empty else f" = {one.default!r}"
        )


def interface():
    for module in (proximity_forest, aeon, sktime):
        for name in module.__all__:
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            if dataclasses.is_dataclass(thing):
                yield from (f"{path}.{field.name}" for field in dataclasses.fields(thing))
            elif inspect.isclass(thing) and issubclass(thing, Warning):
                yield path
            else:
                yield from parameters(path, thing)
            for member, value in inspect.getmembers(thing):
                ours = inspect.isfunction(value) and "proximity_forest" in value.__module__
                if ours and not member.startswith("_"):
                    yield from parameters(f"{path}.{member}", value)
                if isinstance(value, property) and "proximity_forest" in value.fget.__module__:
                    yield f"{path}.{member}"


def test_the_interface_is_exactly_what_is_promised():
    """Lines may be added to interface.txt, but never changed or removed.

    A required parameter may gain a default, and then has both lines.
    """
    promised = set(Path(__file__).with_name("interface.txt").read_text().splitlines())
    found = set(interface())
    assert found <= promised <= found | {line.partition(" = ")[0] for line in found}


def test_the_version_is_that_of_the_jar(pf):
    assert pf("--version").startswith(f"pf {version('proximity-forest')}\n")


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/similarity.md"])
def test_the_examples_run(page, tmp_path, monkeypatch, pf):
    monkeypatch.chdir(tmp_path)
    pf("generate", "cbf", "--count=60", "--seed=1", "-o", "train.tsv")
    pf("generate", "cbf", "--count=300", "--seed=2", "-o", "test.tsv")
    examples = re.findall(r"```python\n(.*?)```", (PROJECT / page).read_text("utf-8"), re.DOTALL)
    names = {}
    for example in examples:
        exec(example, names)
    assert names["model"].score(names["X_new"], names["y_new"]) > 0.95
