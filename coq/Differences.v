(** Refutations by differences: hands each step to its small checker, and keeps the clauses that they accept. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Steps Table Relations Amounts Problem Literals ResolutionChecker Clauses Arcs SumChecker
  DifferenceInput.

(** What the steps may cite. *)
Record facts := {
  instant_set : table unit;
  calendar_table : table (Q * Q);
  by_number : table statement;
  apart_pairs : table unit
}.

Definition note_apart (pairs : table unit) (said : statement) : table unit :=
  let '(a, relations, b) := label_of said in
  if forallb (fun r => is_among r [before; meets; met_by; after]) relations then insert (insert pairs a b tt) b a tt else pairs.

Definition facts_of (net : measured) : facts :=
  {| instant_set := set_of (its_instants net);
     calendar_table := fold_left (fun known '(v, s, t) => insert known 0 v (s, t)) (its_dates net) (with_room 4);
     by_number := fold_left (fun known said => insert known 0 (count known + 1) said) (statements net) (with_room 4);
     apart_pairs := fold_left note_apart (statements net) (with_room 4) |}.

Definition check_statement (known : facts) (id : int) (c : clause) : result unit :=
  let is_instant := has (instant_set known) in
  if id =? 0 then
    require some_implied (arcs_anyway is_instant (calendar_table known)) c
      else "the clause does not follow from this constraint"; Ok tt
  else
    let? said := by_number known @ id else "the network has no such constraint" in
    require follows is_instant said c else "the clause does not follow from this constraint"; Ok tt.

(** A sum has the letter, and so the kind, that [State] has in another section. *)
Definition derive_difference (known : facts) (state : clause_state) (kind : kind) (numbers : list int) : result clause :=
  match kind, numbers with
  | Input, id :: literals => let* c := read_clause state literals in let* tt := check_statement known id c in Ok c
  | Cycle, literals => let* c := read_clause state literals in let* tt := check_positive_cycle c in Ok c
  | State, literals =>
      let* c := read_clause state literals in
      let* tt := check_sum (fun a b => if lookup (apart_pairs known) a b then true else false) c in Ok c
  | Resolution, rest =>
      let* (hints, literals) := split_at_zero [] rest in
      let* c := read_clause state literals in
      let* tt := check_resolution (clauses state) (blank state) hints c in Ok c
  | _, _ => Rejected "expected one of the steps o, i, c, s and r"
  end.

Definition take_difference_step (known : facts) (state : clause_state) (next : step) : result clause_state :=
  match next with
  | (OrderAtom, [a; e; b; f; whole; fraction]) =>
      require (e lor f <=? 1) else "no such endpoint"; Ok (with_atom state a e b f (decimal whole fraction))
  | (kind, slot :: numbers) => let* c := derive_difference known state kind numbers in store state slot c
  | _ => Rejected "expected one of the steps o, i, c, s and r"
  end.

Definition by_differences (net : measured) : section :=
  let known := facts_of net in
  {| opening _ := Ok no_clauses; take := take_difference_step known; conclude := conclude_clauses |}.

Section Soundness.
  Variables (net : measured) (place : variable -> span).
  Hypothesis solved : solves_measured net place.
  Let known := facts_of net.

  Lemma kinds_hold v : is_of_kind (has (instant_set known) v) (place v).
  Proof.
    destruct solved as (Hinstants & Hintervals & _). unfold is_of_kind. cbn [known facts_of instant_set].
    destruct (has _ v) eqn:H; [now apply Hinstants, has_set_of|]. apply Hintervals. now rewrite <- has_set_of, H.
  Qed.

  Lemma calendar_holds :
    Every (fun _ v times => start (place v) == fst times /\ finish (place v) == snd times)%Q (calendar_table known).
  Proof.
    cbn [known facts_of calendar_table].
    apply fold_left_invariant; [|apply Every_with_room]. intros table [[v s] t] Hin Htable.
    apply Every_insert; trivial. now apply solved.
  Qed.

  Lemma numbered_hold : Every (fun _ _ => fulfils place) (by_number known).
  Proof.
    destruct solved as (_ & _ & _ & Hall). rewrite Forall_forall in Hall.
    cbn [known facts_of by_number].
    apply fold_left_invariant; [|apply Every_with_room]. intros. apply Every_insert; auto.
  Qed.

  Lemma apart_hold :
    Every (fun a b _ => finish (place a) <= start (place b) \/ finish (place b) <= start (place a))%Q (apart_pairs known).
  Proof.
    destruct solved as (_ & _ & _ & Hall). rewrite Forall_forall in Hall.
    cbn [known facts_of apart_pairs].
    apply fold_left_invariant; [|apply Every_with_room]. intros pairs said Hsaid%Hall Hpairs.
    destruct said as [[[a relations] b]|]; trivial. unfold note_apart. cbn [label_of].
    destruct (forallb _ _) eqn:Happart; trivial. rewrite forallb_forall in Happart.
    destruct Hsaid as (r & Hr%Happart%is_among_In & Hholds).
    repeat apply Every_insert; trivial; destruct Hr as [<-|[<-|[<-|[<-|[]]]]]; cbn [holds] in Hholds; lra.
  Qed.

  Lemma derive_difference_sound state kind numbers c : derive_difference known state kind numbers = Ok c ->
    clauses_sound (truth place) state -> is_true_by (truth place) c.
  Proof.
    intros H (_ & Hblank & Hclauses). unfold derive_difference in H. accepted H.
    - eapply check_sum_sound; [apply (kinds_ordered _ _ kinds_hold) | | eassumption].
      intros a b. cbv beta. destruct (lookup _ a b) eqn:Hfound; [intros _ | easy]. now apply apart_hold in Hfound.
    - match goal with H : check_statement _ _ _ = _ |- _ => unfold check_statement in H; accepted H end.
      + eapply some_implied_sound; [|eassumption]. apply arcs_anyway_hold; [apply kinds_hold | apply calendar_holds].
      + eapply follows_sound; [apply kinds_hold | eapply numbered_hold |]; eassumption.
    - now apply check_positive_cycle_sound.
    - eapply check_resolution_sound; eauto using truth_negated.
  Qed.
End Soundness.

Theorem by_differences_refutes net : proves (by_differences net) (~ has_solution (Measured net)).
Proof.
  intros steps H [place Hsolved]. unfold run in H. cbn [by_differences opening take conclude] in H.
  destruct (fold_checked _ _ _) as [last|] eqn:Hfold; [|easy]. apply (conclude_clauses_sound (truth place) last H).
  eapply fold_checked_invariant; [|exact Hfold|apply no_clauses_sound].
  intros state step next Hnext Hstate. unfold take_difference_step in Hnext.
  accepted Hnext; eauto using with_atom_sound, store_sound, derive_difference_sound.
Qed.
