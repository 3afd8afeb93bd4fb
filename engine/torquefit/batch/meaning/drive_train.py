"""What a row says of the way from the motor to the coupling, where no single column tells it."""

import re
from collections.abc import Iterable
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.cells import CellReader
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.language import ListLanguage
from torquefit.batch.meaning.meanings import Rank
from torquefit.batch.meaning.sources import InputSources
from torquefit.batch.records import Record, cell_text
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError
from torquefit.wording import Wording

SPEED, MOTOR_SPEED, RATIO, POLES, FREQUENCY = "speed", "motor_speed", "ratio", "poles", "frequency"
SHAFT, FRAME = "shaft_driver", "motor_frame"
_SLOWED = 0.85  # As in the rules of the drive train: slip alone never costs this much.
_SLOWEST_MOTOR = 450  # rpm, with twelve poles.
_FIGURE = re.compile(r"[0-9]{1,2}[.,][0-9]{3}(?![0-9])|[0-9]{1,6}")
_MAINS = re.compile(r"(?<![0-9.])[56]0(?![0-9]|[.,][0-9]| ?k?[VA])", re.IGNORECASE)
_HERTZ = re.compile(r"(?<![0-9.])[0-9]{1,3}(?= ?Hz\b)", re.IGNORECASE)
_RATING = re.compile(r"[0-9]{3}[^/]{0,4}/")
_VOLTS = re.compile(r"[0-9] ?k?V(?:AC)?\b", re.IGNORECASE)


class DriveTrain:
    def __init__(
        self,
        columns: list[Column],
        language: ListLanguage,
        style: DecimalStyle,
        wording: Wording,
    ) -> None:
        self._columns, self._language, self._say = columns, language, wording.say
        names = (name for name in (SPEED, MOTOR_SPEED, RATIO) if name in language.inputs)
        self._readers = {name: CellReader(name, language, style, wording) for name in names}
        self._terms = {column.index: language.terms(column.title) for column in columns}
        self._has_output_speed = any("output" in self._terms[one.index] for one in self._reading(SPEED))
        shafts = [one for one in self._reading(SHAFT) if one.meaning.rank != Rank.MAPPED]
        self.motor_shafts = [one for one in shafts if "upstream" in self._terms[one.index]]
        self.gear_shafts = [one for one in shafts if {"gear", "output"} <= self._terms[one.index]]
        others = [one for one in self._reading(SHAFT) if one not in self.motor_shafts]
        self.geared_shaft = InputSources(SHAFT, others, language, style, wording, self.gear_shafts) if others else None
        self.frames = [one for one in self._reading(FRAME) if one.meaning.rank != Rank.MAPPED]
        self.has_shafts = bool(self.motor_shafts or self.gear_shafts or self.frames)

    def _reading(self, name: str) -> list[Column]:
        return [one for one in self._columns if one.meaning.kind == "input" and one.meaning.name == name]

    def _figure(self, name: str, duty: dict[str, Any]) -> float | None:
        try:
            return self._readers[name].figure(duty[name]) if name in duty and name in self._readers else None
        except InputError:
            return None

    def is_geared(self, duty: dict[str, Any]) -> bool:
        """Whether the coupling is known to sit behind a gearbox."""
        if RATIO in duty:
            return self._figure(RATIO, duty) != 1
        if not (self._has_output_speed or MOTOR_SPEED in duty) or not (speed := self._figure(SPEED, duty)):
            return False
        motor_speed = self._figure(MOTOR_SPEED, duty)
        return speed < (_SLOWED * motor_speed if motor_speed else _SLOWEST_MOTOR)

    def settles(self, name: str, text: str, duty: dict[str, Any]) -> bool | None:
        """Whether a remark on this input tells nothing new. None if the drive train has no say."""
        if name == RATIO and self.is_geared(duty):
            return True
        if name == FREQUENCY and (_HERTZ.search(text) or not self.lacks_mains(duty)):
            return True  # `read_mains` has dealt with it, or it changes nothing.
        if name != SPEED:
            return None
        speeds = [speed for one in (SPEED, MOTOR_SPEED) if (speed := self._figure(one, duty))]
        figures = [int(re.sub("[.,]", "", found)) for found in _FIGURE.findall(text)]
        if not figures:
            return None
        return any(_SLOWED <= speed / figure <= 1.05 for speed in speeds for figure in figures if figure)

    def lacks_mains(self, duty: dict[str, Any]) -> bool:
        return POLES in duty and MOTOR_SPEED not in duty and FREQUENCY not in duty

    def _with_hertz(self, column: Column, record: Record) -> str:
        text = cell_text(record.at(column.index))
        return f"{text} Hz" if text.isdecimal() and {"mains", FREQUENCY} <= self._terms[column.index] else text

    def read_mains(
        self, record: Record, around: Iterable[str], duty: dict[str, Any], doubts: list[str], notes: list[str]
    ) -> None:
        """The row goes before the headers, and these before the texts around the table."""
        cells = [(self._with_hertz(one, record), "mains" in self._terms[one.index]) for one in self._columns]
        headers = [(one.title, True) for one in self._columns if _HERTZ.search(one.title)]
        for texts in (cells, headers, [(text, "mains" in self._language.terms(text)) for text in around]):
            found = {text: figures for text, is_mains in texts if (figures := _frequencies(text, is_mains))}
            if not found:
                continue
            figures = set[str]().union(*found.values())
            are_mains = all(is_mains or _VOLTS.search(text) for text, is_mains in texts if text in found)
            if are_mains and figures in ({"50"}, {"60"}):
                duty[FREQUENCY] = value = f"{figures.pop()} Hz"
                notes.append(self._say("list.shared", name=FREQUENCY, value=value, place=quoted(next(iter(found)))))
            else:
                doubts += [self._say("list.unapplied", text=quoted(text), name=FREQUENCY) for text in found]
            return


def _frequencies(text: str, is_mains: bool) -> set[str]:
    """Of the mains, 460/3/60 needs no unit."""
    text = text[: limits.REMARK_LENGTH]
    named = set(_HERTZ.findall(text))
    return named.union(_MAINS.findall(text)) if named or (is_mains and _RATING.search(text)) else set()
