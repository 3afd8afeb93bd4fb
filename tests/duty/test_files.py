import json

import pytest

from support import ROOT

SAMPLE = (ROOT / "examples" / "conveyor.yaml").read_text(encoding="utf-8")


def select(cli, path, *more):
    ran = cli("select", path, *more, "--family", "veko", "--pick", "size=150", "--format", "json")
    return json.loads(ran.out) if ran.status == 0 else ran


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252"])
def test_a_duty_file_reads_alike_however_it_is_saved(cli, tmp_path, encoding, ending, case):
    (tmp_path / "duty.yaml").write_bytes(case(SAMPLE).replace("\n", ending).encode(encoding))
    result, plain = select(cli, tmp_path / "duty.yaml"), select(cli, ROOT / "examples" / "conveyor.yaml")
    assert (result["duty"], result["families"]) == (plain["duty"], plain["families"])
    assert result["families"][0]["feasible"][0]["choice"] == {"size": "150", "variant": "RN-EL", "springs": 7}


@pytest.mark.parametrize(
    ("name", "text", "more", "power"),
    [
        ("d.yaml", "power:\u00a010\nspeed: 1450", [], 10),
        ("d.yaml", "power: 010\nspeed: 1.450", [], 10),
        ("d.yaml", "power: 1e1\nspeed: 1450\nformat: 1", [], 10),
        ("d.yaml", "power: 3.500\nspeed: 1450\nambient: 20.5", ["slip_factor=3"], 3.5),
        ("d.yaml", "Leistung: 99\nspeed: 1450", ["power=9"], 9),
        ("d.json", '{\n\t"power": 3.500, "speed": 1450}', ["slip_factor=3"], 3.5),
    ],
)
def test_values(cli, tmp_path, name, text, more, power):
    (tmp_path / name).write_text(text, encoding="utf-8")
    assert select(cli, tmp_path / name, *more)["duty"]["power"]["value"] == power


LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("power: 10\npower: 11", ":2:1: the key 'power' is given twice"),
        ("power: 1.500\nspeed: 1450", "1.5 kW or 1500 kW"),
        ("{power: 7,5, speed: 1450}", "'7,5' would be read as two values"),
        ("power: 3:1\nspeed: 1450", "power: in '3:1'"),
        ("power: [1, 2", "not valid YAML"),
        ("power=10", "one 'name: value' on each line"),
        ("", "one 'name: value' on each line"),
        ("format: 2", "format '2' is not known"),
        ("power: !!python/object/apply:os.getcwd []", "not allowed"),
        ("power: " + "[" * 500, "deeper than the limit"),
        (LAUGHS, "aliases expand past the limit"),
        ("# " + "x" * 2**20, "larger than the limit of 1 MiB"),
        ("\0\1\2\3\xff" * 3, "is not text"),
    ],
    ids=range(13),
)
def test_refusals(cli, tmp_path, text, words):
    (tmp_path / "d.yaml").write_text(text)
    ran = select(cli, tmp_path / "d.yaml")
    assert ran.status == 2 and words in ran.err


@pytest.mark.parametrize(
    ("label", "encoding", "is_garbled"),
    [
        ("Цех 3", "cp1251", True),
        ("Αντλία", "cp1253", True),
        ("水泵", "gbk", True),
        ("ポンプ", "shift_jis", True),
        ("펌프", "euc_kr", True),
        ("Größe ÄÖÜäöüß, «générée» à 40 °C ±5° – Ação", "cp1252", False),
    ],
)
def test_another_code_page_is_pointed_out(cli, tmp_path, label, encoding, is_garbled):
    (path := tmp_path / "duty.yaml").write_bytes(f"power: 10\nspeed: 1450\nproject: {label}\n".encode(encoding))
    ran = cli("select", path, "--family", "hrc")
    assert ran.status == 0
    assert ("duty.yaml:3" in ran.err and "save it as UTF-8" in ran.err) == is_garbled
