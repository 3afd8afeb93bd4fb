"""Lists with a row for each value. A horsepower is 0.7457 kW."""

import pytest

from lists import FORMATS, Layout, grid, read, save
from torquefit import InputError

BOTH = [("A1", {"power": 11, "speed": 1460}), ("B2", {"power": pytest.approx(37.285, rel=1e-4), "speed": 1775})]
LAYOUTS = {
    "by drive": "Tag|Parameter|Value|Unit\nA1|Power|11|kW\nA1|Voltage|400|V\nA1|Speed|1460|rpm\n"
    "B2|Speed|1775|rpm\nB2|Maker|WEG|-\nB2|Power|50|hp",
    "by parameter, under a title": "Export\nMerkmal|Einheit|Wert|Equipment\nLeistung|kW|11|A1\nLeistung|hp|50|B2\n"
    "Drehzahl|1/min|1460|A1\nDrehzahl|1/min|1775|B2",
    "named once": "Repère|Paramètre|Valeur\nA1|Puissance|11 kW\n|Vitesse|1460\nB2|Puissance|50 hp\n|Vitesse|1775",
    "named above": "Tag|Parameter|Value\nA1\n\n|Power|11\n|Speed|1460\nB2\n|Power [hp]|50\n|Speed|1775",
    "with parts, and a total": "Tag|Component|Parameter|Value\nA1|Motor|Power|11\nA1|Coupling|Speed|1460\n"
    "A1|Bearing|Temperature|70\nB2|Motor|Power|50 hp\nB2|Coupling|Speed|1775\nTotal||Power|48",
    "with a site": "Plant|Tag|Field|Reading\nW1|A1|kW|11\nW1|A1|rpm|1460\nW1|B2|hp|50\nW1|B2|rpm|1775",
}
HEAD = "Tag|Parameter|Value|Remark\nA1|Power|11\nA1|Speed|1460\n"


def as_read(drives):
    assert [drive.doubts + drive.errors for drive in drives] == [""] * len(drives)
    return [(drive.id, drive.duty) for drive in drives]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("kind", LAYOUTS)
def test_read_as_meant(tmp_path, kind, format):
    assert as_read(read(save(tmp_path, format, LAYOUTS[kind]))) == BOTH


@pytest.mark.parametrize(
    ("layout", "option"),
    [
        ("Tag|Parameter|Old|New\nA1|Power|4|11\nA1|Speed|980|1460\nB2|Power|4|50 hp\nB2|Speed|980|1775", "New=value"),
        ("Thing|Field|Value\nA1|Power|11\nA1|Speed|1460\nB2|Power|50 hp\nB2|Speed|1775", "Thing=id"),
    ],
)
def test_the_message_says_what_to_map(tmp_path, layout, option):
    path = save(tmp_path, "csv", layout)
    with pytest.raises(InputError, match=f'--map "{option}"'):
        read(path)
    assert as_read(read(path, mapped=[option], ignores_unknown=True)) == BOTH


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        (HEAD + "A1|Power|15", "disagree"),
        (HEAD + "A1|Bore 3|40", "'Bore 3'"),
        (HEAD + "A1|Voltage|400|heavy shocks", "may bear on load"),
        (HEAD + "A1||60", "'column 4'"),
        (HEAD + "\n|Ambient|60", "may bear on ambient"),
        (HEAD + "Diesel driven", "may bear on driver"),
        (Layout(grid(HEAD + "A1|Ambient|20"), hidden=[3]), "hidden"),
    ],
)
def test_nothing_is_lost_in_gathering(tmp_path, layout, words):
    (drive,) = read(save(tmp_path, "xlsx", layout))
    assert words in drive.doubts + drive.errors


def test_a_decimal_comma_between_commas_is_an_error(tmp_path):
    (path := tmp_path / "list.csv").write_text("Tag,Parameter,Value\nA1,Power,7,5\nA1,Speed,1460\n")
    assert "decimal comma" in read(path)[0].errors


def test_a_further_figure_belongs_to_its_parameter(tmp_path):
    layout = "Tag|Parameter|Value|Unit|Max\nA1|Power|11|kW\nA1|Speed|1460|rpm|3000"
    assert as_read(read(save(tmp_path, "csv", layout))) == [("A1", {"power": 11, "motor_speed": 1460, "speed": 3000})]


def test_a_blank_first_value_makes_no_second_header_row(tmp_path):
    layout = "Tag|Parameter|Value|Unit\nA1|Power|N/A|kW\nA1|Speed|1460|rpm\nB2|Power|30|kW\nB2|Speed|980|rpm"
    assert as_read(read(save(tmp_path, "csv", layout))) == [
        ("A1", {"speed": 1460}),
        ("B2", {"power": 30, "speed": 980}),
    ]


def test_drives_need_no_input_in_common(tmp_path):
    assert [drive.id for drive in read(save(tmp_path, "csv", HEAD + "B2|Torque|90\nB2|Poles|4"))] == ["A1", "B2"]


def test_the_chapters_of_a_data_sheet_are_no_drives(tmp_path):
    layout = "Pos|Parameter|Value\n1|Power|11\n|Speed|1460\n2|Motor shaft|42\n|Pump shaft|40"
    (drive,) = read(save(tmp_path, "csv", layout))
    assert drive.duty == {"power": 11, "speed": 1460, "shaft_driver": 42, "shaft_driven": 40}
