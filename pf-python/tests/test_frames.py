"""DataFrames, as series and as tables to read."""

import numpy as np
import pandas as pd
import pytest
from conftest import sines, small

from proximity_forest import DataWarning, read

pytestmark = pytest.mark.filterwarnings("error::proximity_forest.DataWarning")

X, y = sines(12, 0, length=24)
IDS = [f"s{number}" for number in range(12)]
TIMES = {
    "numbers": np.arange(24),
    "dates": pd.date_range("2024-01-31", periods=24, freq="h"),
    "durations": pd.timedelta_range(0, periods=24, freq="250ms"),
    "digits": [str(number) for number in range(24)],
}


def steps(times=TIMES["numbers"]):
    """A table with a step in each row, whose ids pandas sorts in another order."""
    index = pd.MultiIndex.from_product([IDS, times], names=["id", "time"])
    return pd.DataFrame({"x": X.ravel(), "label": np.repeat(y, 24)}, index=index)


def out_of_order(table):
    return table.groupby("id", sort=False).sample(frac=1, random_state=0)


@pytest.mark.parametrize("times", TIMES)
def test_rows_are_put_in_time_order(times):
    table = out_of_order(steps(TIMES[times]))
    expected = small().fit(X, y)._model.data
    assert small().fit(table[["x"]], y)._model.data == expected
    np.testing.assert_array_equal(read(table).X, X)
    if times != "digits":
        frames = [table.loc[one, ["x"]] for one in IDS]
        assert small().fit(frames, y)._model.data == expected


def test_doubtful_times_and_orders_are_told():
    table = steps()[["x"]]
    with pytest.raises(ValueError, match="series s0 of X has the time 3 twice"):
        small().fit(pd.concat([table[:24], table[3:]]), y)
    with pytest.warns(DataWarning, match="order of their first rows"):
        small().fit(table.sample(frac=1, random_state=0), y)
    with pytest.warns(DataWarning, match="stay in the order of the rows"):
        model = small().fit(steps([f"t{number}" for number in range(24)])[["x"]], y)
    assert model._model.data == small().fit(X, y)._model.data


def test_labels_and_groups_are_matched_by_id():
    table = steps().assign(person=np.repeat(np.arange(12) // 3, 24))
    first = table.groupby("id").first()
    assert list(first.index) != IDS
    model = small(normalize="recording").fit(table[["x"]], first.label, first.person)
    expected = small(normalize="recording").fit(X, y, np.arange(12) // 3)
    assert model._model.data == expected._model.data
    assert small().fit(X, y).score(table[["x"]], first.label) == 1


def test_a_table_of_series_goes_by_position_unless_both_name_their_index():
    table, labels = pd.DataFrame(X), pd.Series(y)[::-1]
    model = small().fit(X, y)
    with pytest.warns(DataWarning, match="matched by position"):
        assert model.score(table, labels) < 0.5
    assert model.score(table.rename_axis("id"), labels.rename_axis("id")) == 1


def test_mistakes_are_named_with_the_way_out():
    window = pd.DataFrame({"x": X[0], "y": X[1]})
    with pytest.raises(ValueError, match=r"If X is a single series, pass \[X\]"):
        small().fit([window] * 12, y).predict(window)
    with pytest.raises(ValueError, match=r"If X is a single series, pass \[X\]"):
        small().fit(X, y).predict(window[["x"]].set_axis([0], axis=1))
    with pytest.raises(ValueError, match=r"unknown channel 'label'.* drop the other columns"):
        small().fit([window] * 12, y).predict([window.assign(label=1)])
    for table in (pd.DataFrame(X).assign(label="a"), steps().assign(label="a")):
        with pytest.raises(ValueError, match="the column 'label' of X does not hold numbers"):
            small().fit(table, y)
    for table in (pd.DataFrame(X).add_prefix("t").assign(label=y), steps()):
        with pytest.warns(DataWarning, match="the column 'label' of X repeats y"):
            small().fit(table, y)


@pytest.mark.parametrize(
    "names", [["#a", 'b,"c"', "d;e"], ["1", "02", "3"], [True, False, True], [7, 8, 9]]
)
def test_a_tables_labels_keep_their_text_and_type(names):
    labels = np.array(names)[y]
    table = steps().assign(label=np.repeat(labels, 24)).reset_index()[["label", "id", "time", "x"]]
    data = read(table)
    np.testing.assert_array_equal(data.y, labels, strict=True)
    np.testing.assert_array_equal(data.X, X)
    assert data.ids == IDS


def test_a_table_of_series_is_read_whatever_its_columns_are_called():
    for names in (range(24), np.linspace(900, 1000, 24), [f"t{number}" for number in range(24)]):
        table = pd.DataFrame(X.astype(np.float32), columns=names)
        np.testing.assert_array_equal(read(table, no_labels=True).X, X.astype(np.float32))
    table = pd.DataFrame(np.column_stack([X, y]))
    np.testing.assert_array_equal(read(table, label_column="last").y, y)
    with pytest.warns(DataWarning, match="3 is the one that pandas calls 2"):
        read(table, label_column="last", ignore_columns=[3])


def test_a_fault_is_named_by_its_row():
    table = steps().reset_index()
    table.loc[30, "x"] = np.inf
    with pytest.raises(ValueError, match="the DataFrame, row 30: "):
        read(table)
    with pytest.raises(ValueError, match="delimiter is for text files"):
        read(table, delimiter=";")


def test_ids_that_nearly_match_or_are_among_the_channels_are_told():
    table = steps()
    labels = table.groupby("id").first().label.rename({"s0": "first"})
    with pytest.warns(DataWarning, match="its index has some ids of X"):
        small().fit(table[["x"]], labels)
    frames = [table.loc[one, ["x"]].assign(case=number) for number, one in enumerate(IDS)]
    with pytest.warns(DataWarning, match="'case' of X has one value for each series"):
        small().fit(frames, y)
