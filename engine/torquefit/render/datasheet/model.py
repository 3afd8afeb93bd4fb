"""The elements that a report is made of. Their texts are already worded, and hold no markup."""

from dataclasses import dataclass, field

from torquefit.library.shop import Logo
from torquefit.render.phrases import MARKS
from torquefit.wording import Wording


@dataclass(frozen=True)
class Run:
    """A piece of text in one style.

    `tone` is the grade or status that colours it. In a `literal` run, T_N is printed as it is, without a subscript.
    `more` holds further lines that a reader can unfold on a screen.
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
    """A label with the text beside it."""

    label: Run
    content: Cell


@dataclass(frozen=True)
class Figure:
    """A chart or a drawing, with its title."""

    title: str
    svg: str


@dataclass(frozen=True)
class Card:
    """A titled box of lines. Each line has a title, a symbol and a text, which is empty for the reader to fill in."""

    title: str
    source: str
    lines: list[tuple[str, str, str]]


@dataclass(frozen=True)
class Heading:
    """A heading within a section."""

    text: str
    kind: str = "heading"


@dataclass(frozen=True)
class Paragraph:
    """A paragraph of text."""

    content: Cell
    kind: str = "paragraph"


@dataclass(frozen=True)
class Rows:
    """A block of labelled rows."""

    rows: list[Row]
    kind: str = "rows"


@dataclass(frozen=True)
class Table:
    """A table with a header.

    `widths` are the columns' shares of the page. Without them, the table is only as wide as its figures need.
    """

    header: list[str]
    widths: list[int]
    rows: list[list[Cell]]
    kind: str = "table"


@dataclass(frozen=True)
class Cards:
    """A block of cards."""

    cards: list[Card]
    kind: str = "cards"


@dataclass(frozen=True)
class Figures:
    """A block of charts."""

    figures: list[Figure]
    kind: str = "figures"


@dataclass(frozen=True)
class Command:
    """A command line for the reader to copy."""

    text: str
    kind: str = "command"


@dataclass(frozen=True)
class Signatures:
    """Lines to sign and date, one for each label."""

    labels: list[str]
    kind: str = "signatures"


Block = Signatures | Heading | Paragraph | Rows | Table | Cards | Figures | Command


@dataclass(frozen=True)
class Section:
    """A titled section after page one. A `folded` one can be opened on a screen, and is not printed."""

    title: str
    blocks: list[Block]
    own_page: bool = False
    folded: bool = False
    on_others: bool = False  # It is about other parts than the recommended one.


@dataclass(frozen=True)
class Gauge:
    """A bar that shows how much of its limit a check uses."""

    title: str
    figures: str
    share: float
    percent: str
    status: str
    mark: str


@dataclass
class Front:
    """Page one of a report.

    `findings` lists everything that keeps the grade from being clear, and `rows` the reasons and open points.
    """

    tone: str
    verdict: str
    name: str
    about: str
    duty: list[tuple[str, str]] = field(default_factory=list)
    findings: list[Row] = field(default_factory=list)
    order_text: str = ""
    offer: str = ""
    table: Table | None = None
    drawing: Figure | None = None
    gauges: list[Gauge] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class DataSheet:
    """A whole report: page one and the sections after it. `labels` holds the fixed texts of page one."""

    language: str
    kind: str
    project: str
    made_with: str
    labels: dict[str, str]
    front: Front
    sections: list[Section]
    shop: str = ""
    logo: Logo | None = None
    paper: str = "a4"
