"""What a data sheet is made of. Every text is finished, and none is markup."""

from dataclasses import dataclass, field

from torquefit.render.phrases import MARKS
from torquefit.wording import Wording


@dataclass(frozen=True)
class Run:
    """A stretch of text. `tone` is a grade or a status. In a `literal` one, T_N is not a symbol with a subscript.

    `more` holds lines that unfold on a screen.
    """

    text: str
    tone: str = ""
    strong: bool = False
    small: bool = False
    literal: bool = False
    new_line: bool = False
    more: tuple[str, ...] = ()


Cell = list[Run]


def cell(*runs: str | Run) -> Cell:
    return [one for run in runs if (one := Run(run) if isinstance(run, str) else run).text]


def lines(texts: list[str], literal: bool = False) -> Cell:
    return [Run(text, literal=literal, new_line=bool(number)) for number, text in enumerate(filter(None, texts))]


def marked(tone: str, text: str, strong: bool = False, new_line: bool = False) -> Run:
    return Run(f"{MARKS[tone]} {text}", tone, strong, new_line=new_line)


def graded(grade: str, wording: Wording) -> Run:
    return marked(grade, wording.say(f"grade.{grade}"))


def aside(text: str, new_line: bool = False) -> Run:
    return Run(text, small=True, new_line=new_line)


def name(text: str) -> Run:
    return Run(text, strong=True, literal=True)


@dataclass(frozen=True)
class Row:
    label: Run
    content: Cell


@dataclass(frozen=True)
class Figure:
    title: str
    svg: str


@dataclass(frozen=True)
class Card:
    """Each line holds a title, a symbol and a text, which is blank where the reader is to fill it in."""

    title: str
    source: str
    lines: list[tuple[str, str, str]]


@dataclass(frozen=True)
class Heading:
    text: str
    kind: str = "heading"


@dataclass(frozen=True)
class Paragraph:
    content: Cell
    kind: str = "paragraph"


@dataclass(frozen=True)
class Rows:
    rows: list[Row]
    kind: str = "rows"


@dataclass(frozen=True)
class Table:
    """`widths` are shares of the page. Without them it is a grid of figures, as wide as it needs to be."""

    header: list[str]
    widths: list[int]
    rows: list[list[Cell]]
    kind: str = "table"


@dataclass(frozen=True)
class Cards:
    cards: list[Card]
    kind: str = "cards"


@dataclass(frozen=True)
class Figures:
    figures: list[Figure]
    kind: str = "figures"


@dataclass(frozen=True)
class Command:
    text: str
    kind: str = "command"


@dataclass(frozen=True)
class Signatures:
    labels: list[str]
    kind: str = "signatures"


Block = Signatures | Heading | Paragraph | Rows | Table | Cards | Figures | Command


@dataclass(frozen=True)
class Section:
    """One that is `folded` is there to be opened on a screen, and is not printed."""

    title: str
    blocks: list[Block]
    own_page: bool = False
    folded: bool = False
    on_others: bool = False  # Not on the part itself.


@dataclass(frozen=True)
class Gauge:
    """A check with its share of the limit."""

    title: str
    figures: str
    share: float
    percent: str
    status: str
    mark: str


@dataclass
class Front:
    """Page one. `findings` are all that keeps the grade from being clear; `rows` the reasons and open points."""

    tone: str
    verdict: str
    name: str
    about: str
    duty: list[tuple[str, str]] = field(default_factory=list)
    findings: list[Row] = field(default_factory=list)
    order_text: str = ""
    drawing: Figure | None = None
    gauges: list[Gauge] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class DataSheet:
    """`labels` are the headings of page one."""

    language: str
    kind: str
    project: str
    made_with: str
    labels: dict[str, str]
    front: Front
    sections: list[Section]
