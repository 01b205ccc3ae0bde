(** The two kinds of refutation. Both cite the network's constraints, and those that the calendar adds. *)
From Qcn Require Import Steps Table Labels LabelSets WideLabels Problem Cases Clauses.

Definition numbered_next (constraints : table (constraint int)) (link : constraint int) :=
  insert constraints 0 (count constraints + 1) link.

Section Citing.
  Context {inner : Type} (given : problem).
  Variable first_state : int -> result inner.  (* from the number of constraints *)
  Variable take_inner : table (constraint int) -> inner -> step -> result inner.
  Variable conclude_inner : inner -> result unit.

  Definition citing : section := {|
    opening _ :=
      let constraints := fold_left numbered_next (constraints_of given) (with_room 4) in
      let* state := first_state (count constraints) in Ok (constraints, state);
    take '(constraints, state) next :=
      match next with
      | (Date, [a; b]) =>
          let? r := in_calendar given a b else "the calendar relates only dates" in
          Ok (numbered_next constraints (a, [r], b), state)
      | _ => let* later := take_inner constraints state next in Ok (constraints, later)
      end;
    conclude '(_, state) := conclude_inner state
  |}.

  Lemma citing_refutes relation (sound : inner -> Prop) : model given relation ->
    (forall count state, first_state count = Ok state -> sound state) ->
    (forall constraints state next later, Every (fun _ _ => met relation) constraints ->
       take_inner constraints state next = Ok later -> sound state -> sound later) ->
    (forall state, conclude_inner state = Ok tt -> ~ sound state) ->
    proves citing False.
  Proof.
    intros [_ Hmeets _ Hdates] Hfirst Htake Hconclude steps H. unfold run in H.
    destruct (opening citing tt) as [opened|] eqn:Hopening; [|easy].
    destruct (fold_checked _ _ _) as [[all last]|] eqn:Hfold; [|easy]. apply (Hconclude last H).
    apply (fold_checked_invariant (fun both => Every (fun _ _ => met relation) (fst both) /\ sound (snd both)))
      in Hfold; [apply Hfold| |].
    - intros [constraints state] next later Hnext [Hmet Hsound]. cbn [take citing] in Hnext.
      accepted Hnext; split; cbn [fst snd] in *; eauto. apply Every_insert; trivial. left. symmetry. auto.
    - cbn [opening citing] in Hopening. accepted Hopening. split; [cbn [fst] | eauto].
      apply fold_left_invariant; [|apply Every_with_room].
      intros. apply Every_insert; trivial. rewrite Forall_forall in Hmeets. auto.
  Qed.
End Citing.

Definition by_clauses (given : problem) : section :=
  citing given (fun _ => Ok no_clauses) (take_clause_step given (upto (size (tables_of given)))) conclude_clauses.

Definition cases_on {L} (sets : label_sets L) (given : problem) : section :=
  citing given (fun count => Ok (no_cases count)) (take_case_step sets) conclude_cases.

Definition by_cases (given : problem) : result section :=
  if is_narrow (tables_of given) then Ok (cases_on (narrow_sets (algebra_of (tables_of given))) given)
  else require has_room (tables_of given) else "the calculus has too many base relations";
       Ok (cases_on (wide_sets (tables_of given)) given).

Theorem by_clauses_refutes net : proves (by_clauses (problem_of net)) (~ has_solution net).
Proof.
  intros steps H [relation Hmodel]%solution_gives_model. revert steps H.
  apply (citing_refutes _ _ _ _ relation (clauses_sound (Literals.value (shape_of (problem_of net)) relation))); trivial.
  - intros _ state [= <-]. apply no_clauses_sound.
  - now apply take_clause_step_sound.
  - apply conclude_clauses_sound.
Qed.

Lemma cases_on_refutes {L} (sets : label_sets L) has net :
  (forall relation, obeys (tables_of (problem_of net)) relation -> keeps sets has relation) ->
  proves (cases_on sets (problem_of net)) (~ has_solution net).
Proof.
  intros Hkept steps H [relation Hmodel]%solution_gives_model. revert steps H.
  apply (citing_refutes _ _ _ _ relation (cases_sound has relation)); trivial.
  - intros count state [= <-]. apply no_cases_sound.
  - apply take_case_step_sound, Hkept, Hmodel.
  - apply conclude_cases_sound.
Qed.

Theorem by_cases_refutes net checker : by_cases (problem_of net) = Ok checker -> proves checker (~ has_solution net).
Proof.
  unfold by_cases. destruct (is_narrow _) eqn:Hnarrow; [|destruct (has_room _) eqn:Hroom; [|easy]]; intros [= <-].
  - apply cases_on_refutes with bit. intros. now apply narrow_sets_keep.
  - apply cases_on_refutes with holds_base. intros. now apply wide_sets_keep.
Qed.
