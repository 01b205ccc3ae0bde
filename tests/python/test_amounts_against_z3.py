"""Every operation on networks with amounts, against z3. QCN_NETWORKS says how many of each kind to try."""

import os
import pickle
import random
import subprocess
import warnings
from fractions import Fraction

import pytest
import z3
from measured_networks import RELATIONS, Measured, holds, real

import qcn

COUNT = int(os.environ.get("QCN_NETWORKS", 40))
pytestmark = pytest.mark.parametrize("kind", ["bare", "dated", "huge", "shop"])


def networks(kind, share=1):
    warnings.simplefilter("ignore", qcn.Notice)
    for seed in range(COUNT // (share * (4 if kind == "shop" else 1))):
        model = Measured(kind, random.Random(f"{kind} {seed}"))
        print("\n".join(model.lines()), end="\n\n")
        yield model, qcn.parse("\n".join(model.lines()))[0]


def fixed_at(model, times):
    return [end == real(time) for name, ends in model.ends.items() for end, time in zip(ends, times[name])]


def assert_least(model, value, limit):
    """The limit is the greatest lower bound of the value, and is reached unless it is strict."""
    if limit is None:
        assert model.allows(value < -10**30)
        return
    amount, is_strict = real(limit[0]), limit[1]
    assert not model.allows(value <= amount if is_strict else value < amount)
    assert model.allows(value < amount + real(Fraction(1, 10**12)) if is_strict else value == amount)


def test_verdicts_times_and_certificates(kind):
    verdicts = set()
    for model, network in networks(kind):
        result = network.solve(certificate=True)
        assert bool(result) == model.allows()
        assert not result or model.allows(*fixed_at(model, result.times))
        assert result.certificate.startswith("qcn-certificate 4\n")
        assert network.check(result.certificate).verdict == result.verdict
        verdicts.add(result.verdict)
    assert len(verdicts) == 2


def test_shortest_timelines(kind):
    for model, network in networks(kind):
        result = network.solve(shortest=True)
        if not result:
            continue
        own = [time for name in model.names for time in result.times[name]]
        assert result.proven and Fraction(result.length) == Fraction(max(own)) - Fraction(min(own))
        assert model.allows(*fixed_at(model, result.times))
        first, last = z3.Reals("first last")
        model.solver.add([z3.And(first <= model.ends[name][0], model.ends[name][1] <= last) for name in model.names])
        assert_least(model, last - first, (result.lower_bound, result.length != result.lower_bound))


def test_bounds_of_when(kind):
    for model, network in networks(kind, 2):
        for origin in ["a", None] if model.dates else ["a"]:
            result = network.when(from_=origin)
            assert result.proven and len(result.measures) == (len(model.names) if model.allows() else 0)
            zero = model.ends[origin][0] if origin else 0
            for name, measures in result.measures.items():
                start, end = model.ends[name]
                for value, (least, most) in zip((start - zero, end - zero, end - start), measures):
                    assert_least(model, value, least)
                    assert_least(model, -value, most and (-Fraction(most.amount), most.strict))


def test_conflicts_and_repairs(kind):
    for model, network in networks(kind):
        if model.allows():
            assert network.explain().conflicts == network.repair().removed == []
            continue
        hard = {each.id for each in network if each.hard}
        for smallest in (False, True) if kind != "shop" else (False,):
            found = network.explain(smallest=smallest, certificate=True)
            conflict = {each.id for each in found.conflicts[0]}
            assert not model.allows(only=conflict | hard) and network.check(found.certificate)
            assert all(model.allows(only=conflict - {id} | hard) for id in conflict)
            found.reason()
        repair = network.repair()
        assert repair.proven and (repair.removed is None) == (not model.allows(only=hard))
        if repair.removed is not None:
            assert model.allows(only={each.id for each in network} - {each.id for each in repair.removed})
            cost = z3.Sum([z3.If(each.formula, real(0), each.weight) for each in model.statements])
            assert not model.allows(cost < repair.cost, only=hard)


def test_queries_and_reductions(kind):
    for model, network in networks(kind, 2):
        possible = {name for name in RELATIONS if model.allows(holds(name, model.ends["a"], model.ends["b"]))}
        assert set(network.query("a", "b").relations) == possible
        if not possible:
            continue
        kept = {each.id for each in network} - {each.id for each in network.reduce().removed}
        for id, each in enumerate(model.statements, 1):
            assert each.hard and id in kept or model.allows(z3.Not(each.formula), only=kept - {id}) == (id in kept)


def test_a_reasoner_follows_its_changes(kind):
    for model, network in networks(kind, 2):
        reasoner, standing = qcn.Reasoner(network.without(network)), {}
        for each in network:
            standing[each.id] = (
                reasoner.add_gap(each.source, each.amounts, each.target, between=each.between)
                if isinstance(each, qcn.Gap) else reasoner.add(each.source, each.relations, each.target))
            assert bool(reasoner.solve(solution=False)) == model.allows(only=standing)
            if model.draw.random() < 0.3:
                reasoner.retract(standing.pop(model.draw.choice(list(standing))))
                assert bool(reasoner.solve(solution=False)) == model.allows(only=standing)


def test_written_networks_mean_the_same(kind):
    for model, network in networks(kind, 2):
        for again in (qcn.parse(qcn.to_text(network))[0], qcn.parse(qcn.to_text(network, "json"))[0],
                      pickle.loads(pickle.dumps(network))):
            assert [(each.label, each.weight) for each in again] == [(each.label, each.weight) for each in network]
            assert bool(again.solve()) == model.allows()
        done = subprocess.run(["z3", "-in"], input=qcn.to_text(network, "smt2"), capture_output=True, text=True)
        assert done.stdout == ("sat\n" if model.allows() else "unsat\n")
