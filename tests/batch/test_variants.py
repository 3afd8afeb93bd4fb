"""Lists with one set of figures for 50 Hz and one for 60 Hz."""

import shlex

import pytest

from lists import FORMATS, read, save

LAYOUTS = {
    "groups above": "Tag|50 Hz||60 Hz|\n|kW|rpm|kW|rpm\nA1|11|1460|12.6|1755",
    "groups below": "Tag|Power||Speed|\n|50 Hz|60 Hz|50 Hz|60 Hz\nA1|11|12.6|1460|1755",
    "after the names": "Tag|kW 50Hz|kW 60Hz|rpm at 50 Hz|rpm at 60 Hz\nA1|11|12.6|1460|1755",
    "before the names": "Tag|50 Hz kW|50 Hz rpm|60 Hz kW|60 Hz rpm\nA1|11|1460|12.6|1755",
    "in one cell": "Tag|kW 50/60 Hz|Speed (50/60 Hz)\nA1|11/12.6|1460 / 1755 rpm",
}
AT = {50: {"power": 11, "speed": 1460}, 60: {"power": 12.6, "speed": 1755}}


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("kind", LAYOUTS)
def test_the_frequency_chooses(tmp_path, kind, format):
    path = save(tmp_path, format, LAYOUTS[kind])
    assert "frequency=50 or frequency=60" in read(path)[0].errors
    for hertz, duty in AT.items():
        (drive,) = read(path, fill={"frequency": str(hertz)})
        assert (drive.duty, drive.doubts, drive.errors) == (duty | {"frequency": hertz}, "", "")


@pytest.mark.parametrize("title", ["Frequency|60 Hz", "Supply: 440 V, 60 Hz"])
@pytest.mark.parametrize("kind", LAYOUTS)
def test_so_does_the_title_block(tmp_path, kind, title):
    (drive,) = read(save(tmp_path, "csv", f"{title}\n{LAYOUTS[kind]}"))
    assert (drive.duty, drive.doubts) == (AT[60] | {"frequency": 60}, "")


def test_each_row_chooses_for_itself(tmp_path):
    layout = "Hz|rpm|kW 50 Hz|kW 60 Hz\n50|1460|11|12.6\n60|1755|11|12.6\n|1755|-|12.6\n60|1460|11|"
    found = read(save(tmp_path, "csv", layout))
    assert [(one.duty.get("power"), bool(one.errors)) for one in found] == [
        (11, False),
        (12.6, False),
        (12.6, False),
        (None, True),
    ]


def test_the_map_in_the_message_works(tmp_path):
    path = save(tmp_path, "csv", LAYOUTS["groups above"])
    words = shlex.split(read(path)[0].errors.removesuffix("."))
    (drive,) = read(path, mapped=words[words.index("--map") + 1 :: 2])
    assert (drive.duty, drive.doubts, drive.errors) == (AT[50], "", "")
