(** A user's calculus may claim that every closed scenario on a chordal graph extends to all pairs. This tests the
    claim on the first 500 variables. It can only reject, so no theorem depends on it. *)
From Qcn Require Import Steps Table.

Record completion := { completed : table int; added : list variable; added_count : int }.

Definition no_completion : completion := {| completed := with_room 4; added := []; added_count := 0 |}.

Section InCalculus.
  Variable tables : calculus.

  Definition relate (relations : table int) (a : variable) (base : int) (b : variable) : table int :=
    insert (insert relations a b base) b a (converse tables base).

  Definition fits (relations : table int) (other : variable) (ab : int) (third : int * variable) : bool :=
    let (ac, c) := third in
    match lookup relations other c with
    | Some bc =>
        member ac (compose tables ab bc) && member bc (compose tables (converse tables ab) ac) &&
        member ab (compose tables ac (converse tables bc))
    | None => false
    end.

  (** If the claim is true, any relation that fits the triangles so far will do. *)
  Definition extend (bases : list int) (relations : table int) (related : list (int * variable)) (other : variable) :=
    if existsb (fun '(_, v) => v =? other) related then Ok related else
    let? base := List.find (fun base => forallb (fits relations other base) related) bases
      else "the scenario does not extend to all pairs, so closure does not decide this calculus" in
    Ok ((base, other) :: related).

  Definition complete_with (state : completion) (v : variable) (given : list (int * variable)) : result completion :=
    if added_count state =? 500 then Ok state else
    let* related := fold_checked (extend (upto (size tables)) (completed state)) (rev' (added state)) given in
    Ok {| completed := fold_left (fun relations '(base, w) => relate relations v base w) related (completed state);
          added := v :: added state; added_count := added_count state + 1 |}.
End InCalculus.
