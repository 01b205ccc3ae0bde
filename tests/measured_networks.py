"""Seeded networks with instants, dates and amounts, each statement both as a typed line and as z3's formula."""

import datetime
from dataclasses import dataclass
from fractions import Fraction

import z3

DAY = 86400
DATES = {"@2024-05-03": (0, 1), "@2024-05-04": (1, 2), "@2024-05-06/2024-05-09": (3, 7)}
FIRST_DAY = (datetime.date(2024, 5, 3) - datetime.date(1970, 1, 1)).days
APART = ["before", "meets", "met-by", "after"]
CONVERSES = {"before": "after", "meets": "met-by", "overlaps": "overlapped-by", "starts": "started-by",
             "during": "contains", "finishes": "finished-by"}
RELATIONS = ["equals", *CONVERSES, *CONVERSES.values()]


def holds(relation, x, y):
    if relation in CONVERSES.values():
        return holds(next(name for name in CONVERSES if CONVERSES[name] == relation), y, x)
    (a, b), (c, d) = x, y
    return z3.And(*{"equals": lambda: (a == c, b == d), "before": lambda: (b < c,),
                    "meets": lambda: (a < b, b == c, c < d), "overlaps": lambda: (a < c, c < b, b < d),
                    "starts": lambda: (a == c, b < d), "during": lambda: (c < a, b < d),
                    "finishes": lambda: (c < a, b == d)}[relation]())


def real(number):
    return z3.RealVal(str(Fraction(number)))


@dataclass
class Statement:
    line: str
    formula: object
    weight: int = 1
    hard: bool = False


class Measured:
    """The kinds are "bare", "dated", "huge", whose sums need 128 bits, and "shop", whose tasks share no time."""

    def __init__(self, kind, draw):
        self.draw, self.unit = draw, DAY if kind == "dated" else 1
        self.factor = 10**14 if kind == "huge" else 1
        self.names = list("abcdefg"[:draw.randint(5, 7) if kind == "shop" else draw.randint(2, 6)])
        self.instants = [name for name in self.names if kind != "shop" and draw.random() < 0.25]
        self.dates = draw.sample(list(DATES), draw.randint(1, 3)) if kind == "dated" else []
        self.ends = {name: (z3.Real(f"s{name}"), z3.Real(f"e{name}")) for name in self.names}
        self.ends |= {date: tuple(real((FIRST_DAY + day) * DAY) for day in DATES[date]) for date in self.dates}
        self.solver = z3.SolverFor("QF_LRA")
        for name in self.names:
            start, end = self.ends[name]
            self.solver.add(start == end if name in self.instants else start < end)
        self.statements = self.shop() if kind == "shop" else [self.any_gap()] + [
            self.any_gap() if draw.random() < 0.45 else self.any_label() for _ in range(draw.randint(1, 9))]
        for statement in self.statements:
            statement.weight, statement.hard = draw.randint(1, 3), draw.random() < (0.5 if kind == "shop" else 0.1)

    def label(self, first, relations, second):
        formula = z3.Or([holds(each, self.ends[first], self.ends[second]) for each in relations])
        return Statement(f"{first} {{{', '.join(relations)}}} {second}", formula)

    def any_label(self):
        pair = self.draw.sample(list(self.ends), 2) if self.draw.random() < 0.97 else ["a", "a"]
        size = self.draw.choice([1, 3, 6, 7, 9, 12])
        return self.label(pair[0], APART if size == 3 else self.draw.sample(RELATIONS, size), pair[1])

    def gap(self, first, own, second, other, least, most):
        """Each bound is None, or an amount and whether it is strict."""
        time = self.ends[second][other] - self.ends[first][own]
        words, bounds = [], []
        for bound, sign, wording in ((least, 1, ("at least", "more than")), (most, -1, ("at most", "less than"))):
            if bound:
                amount = bound[0] * self.factor + (Fraction(1, 2 * 10**8) if self.factor > 1 and bound[0] == 3 else 0)
                whole, places = divmod(abs(amount) * 10**9, 10**9)
                unit = " days" if self.unit == DAY else ""
                words.append(f"{wording[bound[1]]} {'-' if amount < 0 else ''}{whole}.{int(places):09}{unit}")
                room = sign * (time - real(amount * self.unit))
                bounds.append(room > 0 if bound[1] else room >= 0)
        verbs, amounts = ("starts", "ends"), " and ".join(words)
        line = (f"{first} lasts {amounts}" if (first, own, other) == (second, 0, 1) else
                f"{second} {verbs[other]} {amounts} after {first} {verbs[own]}")
        return Statement(line, z3.And(bounds))

    def any_gap(self):
        draw = self.draw
        is_length = draw.random() < 0.5
        least = Fraction(draw.randint(0 if is_length else -6, 8), 2)
        most = least + Fraction(draw.choice([0, 1, 2, 6]), 2)
        bounds = [(each, least < most and draw.random() < 0.3) for each in (least, most)]
        bounds[1] = bounds[1] if draw.random() < 0.75 else None
        name = draw.choice([each for each in self.names if each not in self.instants] or self.names)
        if is_length:
            return self.gap(name, 0, name, 1, *bounds)
        return self.gap(draw.choice(list(self.ends)), draw.randrange(2), name, draw.randrange(2), *bounds)

    def shop(self):
        draw, (frame, *tasks) = self.draw, self.names
        lengths = [draw.randint(1, 6) for _ in tasks]
        said = [self.gap(frame, 0, frame, 1, (0, False), (sum(lengths) + draw.randint(0, 4), draw.random() < 0.3))]
        for index, (task, length) in enumerate(zip(tasks, lengths)):
            said += [self.gap(task, 0, task, 1, (length, False), (length + draw.choice([0, 0, 1]), False)),
                     self.gap(frame, 0, task, 0, (draw.randint(0, 4), draw.random() < 0.2), None),
                     self.gap(task, 1, frame, 1, (draw.randint(0, 2), False), None)]
            said += [self.label(other, APART, task) for other in tasks[:index]]
        return said

    def lines(self):
        declared = [f"{'instant' if name in self.instants else 'variable'} {name}" for name in self.ends]
        return declared + [f"{each.line} [weight={each.weight}{', hard' if each.hard else ''}]"
                           for each in self.statements]

    def allows(self, *formulas, only=None):
        """Can these hold, together with all the statements or with those of these ids?"""
        kept = [each.formula for id, each in enumerate(self.statements, 1) if only is None or id in only]
        return self.solver.check(*kept, *formulas) == z3.sat
