(** The build compares what this prints with axioms.txt. The libraries are not imported, so that each name is
    printed with its own, and no assumption of ours can pass for one of Coq's. *)
From Qcn Require Theorems Reflection.

Definition all_theorems :=
  (Theorems.by_reflection, Checker.check_sound, Query.entailed, Query.entailed_of_points, Query.entailed_in_calculus,
   Query.entailed_with_gaps, Reflection.by_refutation).
Print Assumptions all_theorems.
