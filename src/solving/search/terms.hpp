#pragma once
// How the terms of this folder nest:
//
//   decide()                  one problem: the linear pass, and then its blocks one by one
//     search_block()          one block
//       Race                  has a Contender for each engine, and one Division
//         Race::Runner        an Attempt of a contender; one that divides has a runner for each thread
//           Attempt           owns the engine's Solver
//         Race::Turn          a runner, and how much work it may do before the next is chosen
//       Crew                  takes turns from the race, runs them, and hands back their outcomes
//         RemoteHelpers       gives subproblems to other processes, where serve.hpp receives them

namespace qcn {

class Race;        // All the engines at work on one block, and the rule for whose turn it is.
struct Contender;  // One engine's standing in a race: its role, and its work and progress so far.
class Attempt;     // One solver of one engine, which can be paused and go on on another thread.
class Division;    // The subproblems into which one engine's search has been cut.
class Crew;        // The threads and processes that take a race's turns.
struct Effort;     // What all the engines have done for one call.

}  // namespace qcn
