// Lets each allocation of a call fail in turn. A program of its own, since it replaces operator new.
#include <gtest/gtest.h>

#include <cstdlib>
#include <utility>

#include "qcn/qcn.hpp"

namespace {

long allocations_left = -1;  // negative: none fails

}  // namespace

void* operator new(std::size_t size) {
  void* memory = allocations_left-- == 0 ? nullptr : std::malloc(size + 1);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return std::malloc(size + 1); }
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace qcn {
namespace {

constexpr std::string_view knot = "d {s,m} a\nd o b\nd {s,m} c\na {d,di} b\nb {d,di} c\na {f,fi} c\n";

// Every run must throw std::bad_alloc or be right.
template <class IsRight>
void fail_each_allocation(IsRight is_right) {
  ASSERT_TRUE(is_right());
  for (long position = 0;; position += 1 + position / 300) {
    allocations_left = position;
    bool right = true;
    try {
      right = is_right();
    } catch (const std::bad_alloc&) {
      ASSERT_LT(allocations_left, 0);
    }
    const bool none_failed = std::exchange(allocations_left, -1) >= 0;
    ASSERT_TRUE(right) << "allocation " << position;
    if (none_failed) return;
  }
}

TEST(FailingAllocation, Reading) {
  for (const std::string_view text :
       {"a before b", "1\n0 1 ( < )\n.", "from,relation,to\na,<,b", "((a < b))",
        R"(<TimeML><TLINK timeID="a" relatedToTime="b" relType="BEFORE"/></TimeML>)",
        R"({"constraints": [{"from": "a", "relations": ["before"], "to": "b"}]})"}) {
    fail_each_allocation([&] { return parse_network(text).constraint_count() == 1; });
  }
}

TEST(FailingAllocation, SolvingAndChecking) {
  const Network network = parse_network(knot);
  for (const Engine engine : {Engine::refinement, Engine::learning, Engine::sat}) {
    fail_each_allocation([&] {
      return check(network, solve(network, {.engine = engine, .want_certificate = true}).certificate)
                 .verdict == Verdict::inconsistent;
    });
  }
}

TEST(FailingAllocation, ExplainingAndRepairing) {
  const Network network = parse_network(knot);
  fail_each_allocation(
      [&] { return explain(network, {.goal = ExplainOptions::Goal::smallest}).conflicts.at(0).size() == 6; });
  fail_each_allocation([&] { return repair(network, {.engine = Engine::sat}).cost == 1; });
}

TEST(FailingAllocation, AReasonerStaysRight) {
  Reasoner reasoner(parse_network(knot.substr(0, knot.rfind("a {f"))));
  std::optional<ConstraintId> last;
  fail_each_allocation([&] {
    if (last) reasoner.retract(*std::exchange(last, std::nullopt));
    if (reasoner.solve().verdict != Verdict::consistent) return false;
    last = reasoner.add({"a", {"f", "fi"}, "c"});
    return reasoner.solve().verdict == Verdict::inconsistent;
  });
}

}  // namespace
}  // namespace qcn
