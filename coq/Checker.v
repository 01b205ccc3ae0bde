(** The main checker, after Keller, "SMTCoq: Mixing automatic and interactive proof technologies". *)
From Qcn Require Import Steps ScenarioSpec Problem Refutation Timeline Scenario Elimination Times Differences.

(** As the first line of a section names it. *)
Inductive method := ByClauses | ByCases | ByTimeline | ByScenario (property : patchwork) | ByElimination
  | ByDifferences.

Definition section_for (given : network) (method : method) : result section :=
  match method, given with
  | ByClauses, _ => Ok (by_clauses (problem_of given))
  | ByCases, _ => by_cases (problem_of given)
  | ByTimeline, Intervals net => Ok (by_timeline net)
  | ByTimeline, Points net => Ok (by_points net)
  | ByTimeline, Measured net => Ok (by_times net)
  | ByDifferences, Measured net => Ok (by_differences net)
  | ByScenario property, Other tables net => Ok (by_scenario tables property net)
  | ByElimination, Other tables net => by_elimination tables net
  | _, _ => Rejected "no such method proves this verdict"
  end.

Definition check (given : network) (method : method) (steps : list step) : result unit :=
  let* checker := section_for given method in run checker steps.

Definition claim (given : network) (method : method) : Prop :=
  match method, given with
  | ByClauses, _ | ByCases, _ | ByDifferences, _ => ~ has_solution given
  | ByTimeline, _ => has_solution given
  | ByScenario NoPatchwork, Other tables net =>
      exists scenario, closed_scenario tables net scenario /\ complete scenario
  | ByScenario _, Other tables net => exists scenario, closed_scenario tables net scenario
  | ByElimination, Other tables net => exists label rank, eliminable_scenario tables net label rank
  | _, _ => False
  end.

Theorem check_sound given method steps : check given method steps = Ok tt -> claim given method.
Proof.
  unfold check. destruct (section_for given method) as [checker|] eqn:H; [|easy]. revert steps.
  change (proves checker (claim given method)). destruct method; cbn [section_for claim] in *.
  - injection H as <-. apply by_clauses_refutes.
  - now apply by_cases_refutes.
  - destruct given; try easy; injection H as <-; apply proves_by_conclusion; intros placed Hplaced; eexists.
    + exact (timeline_is_solution _ _ Hplaced).
    + exact (points_are_solution _ _ Hplaced).
    + exact (times_are_solution _ _ Hplaced).
  - destruct given; try easy. injection H as <-. apply proves_by_conclusion.
    intros state [Hclosed Hcomplete]%scenario_is_closed. destruct property; eauto.
  - destruct given; try easy. unfold by_elimination in H. accepted H. apply proves_by_conclusion.
    intros state Hstate%scenario_is_eliminable; eauto.
  - destruct given; try easy. injection H as <-. apply by_differences_refutes.
Qed.
