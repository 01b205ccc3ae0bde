(** Refutations by clauses: hands each step to its small checker, and keeps the clauses that they accept. *)
From Coq Require QArith.
From Qcn Require Import Steps Table Problem Literals InputChecker CycleChecker TriangleChecker ResolutionChecker.

Record clause_state := {
  atoms : table atom;
  blank : assignment;
  clauses : table clause;  (* by slot *)
  has_empty_clause : bool
}.

Definition no_clauses : clause_state :=
  {| atoms := with_room 4; blank := with_room 4; clauses := with_room 4; has_empty_clause := false |}.

Definition with_atom (state : clause_state) (a e b f : int) (amount : QArith_base.Q) : clause_state :=
  let id := count (atoms state) + 1 in
  let more := insert (atoms state) 0 id (Build_atom id a e b f amount) in
  {| atoms := more; blank := if mask more =? mask (atoms state) then blank state else with_room (mask more);
     clauses := clauses state; has_empty_clause := has_empty_clause state |}.

Definition declare (state : clause_state) (a e b f : int) : result clause_state :=
  require negb (a =? b) else "an atom needs two variables";
  Ok (with_atom state a e b f (QArith_base.inject_Z 0)).

Definition read_literal (atoms : table atom) (later : clause) (number : int) : result clause :=
  let is_positive := number >> 62 =? 0 in
  let? atom := atoms @ (if is_positive then number else 0 - number) else "no such atom" in
  Ok ({| atom_of := atom; is_positive := is_positive |} :: later).

Definition read_clause (state : clause_state) (numbers : list int) : result clause :=
  fold_checked (read_literal (atoms state)) (rev' numbers) [].

Definition read_constraint (constraints : table (constraint int)) (others : list (constraint int)) (id : int) :=
  let? found := constraints @ id else "the network has no such constraint" in Ok (found :: others).

Fixpoint split_at_zero (earlier numbers : list int) : result (list int * list int) :=
  match numbers with
  | [] => Rejected "the step is cut short"
  | number :: rest => if number =? 0 then Ok (rev' earlier, rest) else split_at_zero (number :: earlier) rest
  end.

Definition derive (given : problem) (bases : list int) (constraints : table (constraint int)) (state : clause_state)
    (kind : kind) (numbers : list int) : result clause :=
  match kind, numbers with
  | Input, a :: b :: rest =>
      let* (ids, literals) := split_at_zero [] rest in
      let* cited := fold_checked (read_constraint constraints) ids [] in
      let* c := read_clause state literals in
      let* tt := check_input given bases a b cited c in Ok c
  | Cycle, literals =>
      let* c := read_clause state literals in
      let* tt := check_cycle given c in Ok c
  | Triangle, u :: v :: w :: literals =>
      let* c := read_clause state literals in
      let* tt := check_triangle given u v w c in Ok c
  | Resolution, rest =>
      let* (hints, literals) := split_at_zero [] rest in
      let* c := read_clause state literals in
      let* tt := check_resolution (clauses state) (blank state) hints c in Ok c
  | _, _ => Rejected "expected one of the steps o, b, i, c, t and r"
  end.

Definition store (state : clause_state) (slot : int) (c : clause) : result clause_state :=
  require (1 <=? slot) && (slot <=? count (clauses state) + 1) else "the slot is neither in use nor the next one";
  Ok {| atoms := atoms state; blank := blank state; clauses := insert (clauses state) 0 slot c;
        has_empty_clause := if c then true else has_empty_clause state |}.

Definition take_clause_step (given : problem) (bases : list int) (constraints : table (constraint int))
    (state : clause_state) (next : step) : result clause_state :=
  match next, shape_of given with
  | (OrderAtom, [a; e; b; f]), WithEndpoints long =>
      require (e lor f <=? if long then 1 else 0) else "no such endpoint"; declare state a e b f
  | (BaseAtom, [a; base; b]), Abstract => declare state a base b 0
  | (OrderAtom, _), _ | (BaseAtom, _), _ => Rejected "this kind of atom is not for this calculus"
  | (kind, slot :: numbers), _ => let* c := derive given bases constraints state kind numbers in store state slot c
  | _, _ => Rejected "expected one of the steps o, b, i, c, t and r"
  end.

Definition conclude_clauses (state : clause_state) : result unit :=
  require has_empty_clause state else "the steps do not reach the empty clause"; Ok tt.

Section Keeping.
  Variable truth : literal -> bool.

  Definition clauses_sound (state : clause_state) : Prop :=
    has_empty_clause state = false /\ all_false truth (blank state) /\ Every (fun _ _ => is_true_by truth) (clauses state).

  Lemma no_clauses_sound : clauses_sound no_clauses.
  Proof. split; [|split]; trivial; apply Every_with_room. Qed.

  Lemma with_atom_sound state a e b f amount : clauses_sound state -> clauses_sound (with_atom state a e b f amount).
  Proof.
    intros (? & ? & ?). split; [|split]; trivial.
    cbn [with_atom blank]. destruct (mask _ =? _); trivial. apply Every_with_room.
  Qed.

  Lemma store_sound state slot c next : store state slot c = Ok next -> is_true_by truth c ->
    clauses_sound state -> clauses_sound next.
  Proof.
    intros H Htrue (? & ? & ?). unfold store in H. accepted H. split; [|split]; trivial.
    - destruct c; trivial. destruct Htrue as (? & [] & _).
    - now apply Every_insert.
  Qed.

  Lemma conclude_clauses_sound state : conclude_clauses state = Ok tt -> ~ clauses_sound state.
  Proof. unfold conclude_clauses. intros H [Hempty _]. now rewrite Hempty in H. Qed.
End Keeping.

Section Soundness.
  Variables (given : problem) (relation : variable -> variable -> int).
  Hypothesis is_model : model given relation.
  Let bases := upto (size (tables_of given)).
  Let sound := clauses_sound (value (shape_of given) relation).

  Lemma derive_sound constraints state kind numbers c : Every (fun _ _ => met relation) constraints ->
    derive given bases constraints state kind numbers = Ok c -> sound state ->
    is_true (shape_of given) relation c.
  Proof.
    intros [_ Hmet] H (_ & Hblank & Hclauses). unfold derive in H. accepted H.
    - eapply check_input_sound; [trivial | | eassumption].
      eapply (fold_checked_invariant (Forall (met relation))); [| eassumption | constructor].
      intros others id more Hread. unfold read_constraint in Hread. accepted Hread. constructor; eauto.
    - eapply check_cycle_sound; eauto.
    - eapply check_triangle_sound; eauto.
    - eapply check_resolution_sound; eauto using value_negated.
  Qed.

  Lemma take_clause_step_sound constraints state step next : Every (fun _ _ => met relation) constraints ->
    take_clause_step given bases constraints state step = Ok next -> sound state -> sound next.
  Proof.
    intros Hmet H Hstate. unfold take_clause_step, declare in H. pose proof derive_sound. unfold sound in *.
    accepted H; eauto using with_atom_sound, store_sound.
  Qed.
End Soundness.
