(** All that a file of `qcn theorem` needs. *)
From Qcn Require Export Basics Spec ScenarioSpec Query.
From Qcn Require Import Steps Scenario Checker Packed.

Notation NoPatchwork := NoPatchwork.
Notation KnownPatchwork := KnownPatchwork.
Notation ClaimedPatchwork := ClaimedPatchwork.
Notation ByClauses := ByClauses.
Notation ByCases := ByCases.
Notation ByTimeline := ByTimeline.
Notation ByScenario := ByScenario.
Notation ByElimination := ByElimination.
Notation ByDifferences := ByDifferences.

(** For writing a calculus's tables as lists: the value that stands beside [key]. *)
Definition entry {A} (otherwise : A) (table : list (int * A)) (key : int) : A :=
  match List.find (fun each => fst each =? key) table with Some (_, value) => value | None => otherwise end.

Definition verdict_on (given : network) (method : method) (certificate : list (list int)) : result unit :=
  check given method (unpack certificate).

Theorem by_reflection given method certificate : verdict_on given method certificate = Ok tt -> claim given method.
Proof. apply check_sound. Qed.

(** The kernel runs the checker once, at [Qed]. *)
Tactic Notation "by_checker" constr(given) constr(method) uconstr(certificate) :=
  refine (by_reflection given method certificate _); vm_cast_no_check (eq_refl (@Ok unit tt)).
