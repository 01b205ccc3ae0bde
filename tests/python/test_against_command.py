"""Random sequences of calls give the answers that the command gives for the same statements."""

import datetime
import pickle
import random

import pytest

import qcn

# Each with its name in a file.
PLAIN = {0: "v0", (1, "x"): "v1", "two": "v2", 3.5: "v3", frozenset([4]): "v4"}
DATED = {**PLAIN, datetime.date(1793, 1, 21): "@1793-01-21", "@1793": "@1793", "@1790s": "@1790s"}


class Mirror:
    """A network or a reasoner, and a file that is written without qcn's help."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.calculus = qcn.Calculus(self.random.choice(["allen", "allen", "point", "rcc8"]))
        self.names = DATED if self.calculus.name == "allen" else PLAIN
        self.target = (qcn.Reasoner if seed % 2 else qcn.Network)(self.calculus)
        self.declarations = [f"calculus {self.calculus.name}"]
        self.variables = []
        self.lines = []

    def add(self):
        source, target = self.random.sample(list(self.names), 2)
        every = self.calculus.relations
        relations = self.random.sample(every, self.random.randint(1, len(every) * 2 // 3))
        weight, hard = self.random.randint(1, 9), self.random.random() < 0.1
        self.target.add(source, relations, target, weight=weight, hard=hard)
        self.lines.append(f"{self.names[source]} {{{', '.join(relations)}}} {self.names[target]}"
                          f" [weight={weight}{', hard' * hard}]")
        for variable in {source: None, target: None}.keys() - self.variables:
            self.variables.append(variable)
            self.declarations.append(f"variable {self.names[variable]}")

    def change(self):
        step = self.random.random()
        if step < 0.75 or not self.lines:
            self.add()
        elif step < 0.85:
            index = self.random.randrange(len(self.lines))
            del self.lines[index]
            if isinstance(self.target, qcn.Reasoner):
                self.target.retract(self.target.constraints[index])
            else:
                self.target = self.target.without([self.target.constraints[index]])
        elif step < 0.9 and self.calculus.name == "allen" and 0 in self.variables:
            self.target.add_instant(0)
            self.declarations.append("instant v0")
        elif isinstance(self.target, qcn.Network):
            self.target = pickle.loads(pickle.dumps(self.target))
        else:
            self.target.solve(solution=False)

    def text(self, kept=None):
        lines = self.lines if kept is None else [line for line, is_kept in zip(self.lines, kept) if is_kept]
        return "\n".join(self.declarations + lines)

    def network(self):
        return self.target.network() if isinstance(self.target, qcn.Reasoner) else self.target


def compare_verdicts(mirror, ask):
    result = mirror.target.solve(certificate=True)
    assert result.verdict == ask("solve")["verdict"]
    assert mirror.network().check(result.certificate).verdict == result.verdict
    for each in mirror.target if result else ():
        if (each.source, each.target) in result.scenario:
            assert result.scenario[each.source, each.target] in each.relations


def compare_conflicts(mirror, ask):
    numbers = {each.id: number for number, each in enumerate(mirror.target, 1)}
    found = {frozenset(numbers[each.id] for each in conflict) for conflict in mirror.target.explain(all=True).conflicts}
    assert found == {frozenset(each["id"] for each in conflict) for conflict in ask("explain", "--all")["conflicts"]}
    smallest = mirror.target.explain(smallest=True).conflicts
    assert [len(conflict) for conflict in smallest] == sorted(map(len, found))[:1]


def compare_repairs(mirror, ask):
    repair = mirror.target.repair()
    assert repair.cost == ask("repair")["cost"]
    if repair.removed is not None:
        assert ask("solve", kept=[each not in repair.removed for each in mirror.target])["verdict"] == "consistent"
        assert len(repair.network) == len(mirror.target) - len(repair.removed) and repair.network.solve()


def compare_queries(mirror, ask):
    pair = mirror.random.sample(mirror.variables, 2)
    assert mirror.target.query(*pair).relations == ask("query", *map(mirror.names.get, pair))["relations"]


def compare_minimal_networks(mirror, ask):
    result, expected = mirror.network().close(minimal=True), ask("close", "--minimal")
    assert result.verdict == expected["verdict"]
    if result.verdict == "consistent":
        assert ({(frozenset(map(mirror.names.get, (each.source, each.target))), len(each.relations))
                 for each in result.network}
                == {(frozenset((each["from"], each["to"])), len(each["relations"]))
                    for each in expected["constraints"]})


def compare_reductions(mirror, ask):
    assert [each.id for each in mirror.network().reduce().removed] == [each["id"] for each in ask("reduce")["removed"]]


def compare_ranges(mirror, ask):
    if mirror.calculus.name == "allen":
        found = {mirror.names[variable]: [[bound and str(bound) for bound in window] for window in windows]
                 for variable, windows in mirror.network().when().ranges.items()}
        assert found == {name: [each["start"], each["end"]] for name, each in ask("when")["ranges"].items()}


@pytest.mark.parametrize("seed", range(40))
def test_random_calls(seed, command):
    mirror = Mirror(seed)

    def ask(name, *words, kept=None):
        return command(name, "-", *words, text=mirror.text(kept))[0]

    for _ in range(3):
        for _ in range(4):
            mirror.change()
        for compare in (compare_verdicts, compare_conflicts, compare_repairs, compare_queries,
                        compare_minimal_networks, compare_reductions, compare_ranges):
            compare(mirror, ask)


def test_generates_and_searches_alike(command, tmp_path):
    networks = qcn.generate("h", 20, 9, count=4, seed=5)
    qcn.write(networks, tmp_path / "set.csp")
    expected = command("solve", tmp_path / "set.csp", "--heuristic", "max", "--proof", tmp_path / "proof")
    found = [each.solve(options={"heuristic": "max"}) for each in networks]
    assert [(each.verdict, each.engine, each.nodes) for each in found] == [
        (each["verdict"], each["engine"], each["nodes"]) for each in expected]
    assert all(qcn.check(networks, tmp_path / "proof"))
    assert not all(qcn.check(networks[::-1], tmp_path / "proof"))


def test_counts_alike(command):
    scenarios = []
    assert qcn.read("examples/morning.qcn")[0].count(on_scenario=scenarios.append).count == len(scenarios)
    assert len({tuple(each.scenario.items()) for each in scenarios}) == (
        command("solve", "examples/morning.qcn", "--count")[0]["count"])
