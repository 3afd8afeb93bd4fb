"""Small random families, as a library and as plain Python that judges every combination."""

import math
from itertools import product
from typing import NamedTuple

import yaml


class Clause(NamedTuple):
    """It holds where the input is at most the cell. An empty cell leaves it unchecked."""

    rule: str
    scope: tuple
    cells: dict
    input: str
    otherwise: str


class Limit(NamedTuple):
    """It holds where the sum of some cells compares so with the input. An empty cell leaves it unchecked."""

    rule: str
    terms: list
    sign: str
    input: str
    otherwise: str
    when: str | None  # A choice that must not be 0.

    def is_broken(self, choices, duty):
        cells = [(sign, cells[_key(choices, scope)]) for sign, scope, cells in self.terms]
        if any(cell is None for _, cell in cells) or (self.when and not choices[self.when]):
            return False
        total, limit = sum(sign * round(10 * cell) for sign, cell in cells), round(10 * duty[self.input], 6)
        return not {"<=": total <= limit, "<": total < limit, ">=": total >= limit}[self.sign]


class Model:
    def __init__(self, chance, sums=0):
        self.chance, self.tables = chance, {}
        self.domains = {name: list(range(chance.randint(2, 4))) for name in "abcdef"[: chance.randint(3, 6)]}
        self.offers = [(scope, self._cells(scope, [1], kept=0.75)) for scope in self._scopes(0, 3, 2)]
        self.ordered = chance.sample(list(self.domains), 2) if chance.random() < 0.5 else []
        self.clauses = [
            Clause(
                f"r{chance.randint(0, 3)}",
                scope,
                self._cells(scope, [1, 2, 3, 4, 5, 5, 5, 5, 5, None]),
                chance.choice("xy"),
                chance.choice(["fail", "fail", "fail", "consult", "warn", "warn"]),
            )
            for scope in self._scopes(2, 6, 1)
        ]
        figures = [0.1, 0.2, 0.3, -0.1, 1.5] * 3 + [None]
        self.ranks = [
            [(chance.choice([1, 1, -1]), scope, self._cells(scope, figures)) for scope in self._scopes(1, 3, 1, 2)]
            for _ in range(chance.randint(0, 2))
        ]
        prices = [0.1, 0.2, 0.3, 0.5, 0.7, 1.1, 1.5] * 4 + [None] * chance.randint(0, 1)
        self.limits = [
            Limit(
                f"s{number}",
                [(chance.choice([1, 1, 1, -1]), one, self._cells(one, prices)) for one in self._scopes(3, 5, 1, 2)],
                chance.choice(["<=", "<=", "<", ">="]),
                "uv"[number],
                chance.choice(["fail", "fail", "fail", "consult", "warn"]),
                chance.choice([None, None, None, "a"]),
            )
            for number in range(sums)
        ]
        if self.limits and chance.random() < 0.3:
            self.ranks = [self.limits[0].terms]
        if self.limits:  # A rank formula that cannot be split is added up in floats, which breaks ties by rounding.
            self.ranks = [one for one in self.ranks if len({n for _, scope, _ in one for n in scope}) > 2]

    def _sum(self, terms):
        return "0" + "".join(f" {'+' if sign > 0 else '-'} {self._lookup(*table)}.v" for sign, *table in terms)

    def _scopes(self, fewest, most, narrowest, widest=3):
        sizes = (self.chance.randint(narrowest, widest) for _ in range(self.chance.randint(fewest, most)))
        return [tuple(self.chance.sample(list(self.domains), size)) for size in sizes]

    def _cells(self, scope, figures, kept=1):
        keys = list(product(*map(self.domains.get, scope)))
        return {key: self.chance.choice(figures) for key in keys if key == keys[0] or self.chance.random() < kept}

    def _lookup(self, scope, cells):
        name = f"t{len(self.tables)}"
        columns, rows = dict.fromkeys([*scope, "v"], "number"), [[*key, cell] for key, cell in cells.items()]
        self.tables[name] = {"columns": columns, "key": list(scope), "rows": rows}
        return f"made.{name}({', '.join(scope)})"

    def write(self, folder):
        rules = {}
        for one in self.clauses:
            part = {"require": f"{one.input} <= {self._lookup(one.scope, one.cells)}.v", "otherwise": one.otherwise}
            rules.setdefault(one.rule, {"title": one.rule, "ours": True, "parts": []})["parts"].append(part)
        for one in self.limits:
            rule = {"title": one.rule, "ours": True, "require": f"{self._sum(one.terms)} {one.sign} {one.input}"}
            rules[one.rule] = rule | {"otherwise": one.otherwise} | ({"when": f"{one.when} != 0"} if one.when else {})
        inputs = {name: {"title": name.upper(), "type": "number", "repair": "lower"} for name in "xy"}
        inputs |= {one.input: {"title": one.input, "usual": [0.1, 9], "repair": "any"} for one in self.limits}
        family = {
            **{"format": 1, "family": "made", "title": "Made", "rules": rules},
            "inputs": inputs,
            "choices": {name: {"range": [0, values[-1]]} for name, values in self.domains.items()},
            "offered": [self._lookup(*offer) for offer in self.offers]
            + [" <= ".join(self.ordered)] * bool(self.ordered),
            "rank": list(map(self._sum, self.ranks)),
        }
        for name, content in (("family", family), ("catalog", {"format": 1, "catalog": "made", "tables": self.tables})):
            (folder / f"{name}.yaml").write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
        return folder

    def offered(self):
        every = (dict(zip(self.domains, values, strict=True)) for values in product(*self.domains.values()))
        listed = (one for one in every if all(_key(one, scope) in cells for scope, cells in self.offers))
        return [one for one in listed if not self.ordered or one[self.ordered[0]] <= one[self.ordered[1]]]

    def broken(self, choices, duty, otherwise):
        cells = ((one, one.cells[_key(choices, one.scope)]) for one in self.clauses if one.otherwise == otherwise)
        beyond = {one.rule for one in self.limits if one.otherwise == otherwise and one.is_broken(choices, duty)}
        return beyond | {one.rule for one, cell in cells if cell is not None and duty[one.input] > cell}

    def rank_key(self, choices):
        sums = [[(sign, cells[_key(choices, scope)]) for sign, scope, cells in terms] for terms in self.ranks]
        tenths = [
            math.inf if any(cell is None for _, cell in terms) else sum(sign * round(10 * cell) for sign, cell in terms)
            for terms in sums
        ]
        return *tenths, *map(choices.get, self.domains)

    def lists(self, duty):
        """What is feasible, and what needs consent, in rank order."""
        admitted = sorted((one for one in self.offered() if not self.broken(one, duty, "fail")), key=self.rank_key)
        return [
            [one for one in admitted if bool(self.broken(one, duty, "consult")) is doubt] for doubt in (False, True)
        ]


def _key(choices, scope):
    return tuple(map(choices.get, scope))
