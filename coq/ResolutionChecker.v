(** With every literal of the clause false, each hint leaves at most one literal, which must then hold, and some
    hint leaves none. *)
From Qcn Require Import Steps Table Problem Literals.

(** For some atoms, the literal that is taken as false. *)
Definition assignment := table literal.

Definition falsify (falsified : assignment) (l : literal) : assignment := put falsified 0 (atom_id (atom_of l)) l.

Definition is_falsified (falsified : assignment) (l : literal) : bool :=
  match falsified @ (atom_id (atom_of l)) with Some m => same_literal l m | None => false end.

Fixpoint last_standing (falsified : assignment) (standing : option literal) (hint : clause) : result (option literal) :=
  match hint with
  | [] => Ok standing
  | l :: rest =>
      if is_falsified falsified l then last_standing falsified standing rest
      else
        require match standing with Some m => same_literal l m | None => true end else "a hint is not unit";
        last_standing falsified (Some l) rest
  end.

Definition propagate (clauses : table clause) (state : assignment * bool) (slot : int) : result (assignment * bool) :=
  let (falsified, is_refuted) := state in
  let? hint := clauses @ slot else "a hint names an empty slot" in
  let* standing := last_standing falsified None hint in
  Ok match standing with Some l => (falsify falsified (negated l), is_refuted) | None => (falsified, true) end.

(** [blank] is empty, and has room for all atoms. As it is persistent, it need not be cleared. *)
Definition check_resolution (clauses : table clause) (blank : assignment) (hints : list int)
    (c : clause) : result unit :=
  let* (_, is_refuted) := fold_checked (propagate clauses) hints (fold_left falsify c blank, false) in
  require is_refuted else "the hints reach no contradiction";
  Ok tt.

Section Soundness.
  Variable truth : literal -> bool.
  Hypothesis truth_negated : forall l, truth (negated l) = negb (truth l).

  Definition all_false : assignment -> Prop := Every (fun _ _ l => truth l = false).

  Lemma last_standing_sound falsified : all_false falsified -> forall hint standing last,
    last_standing falsified standing hint = Ok last ->
    forall l, standing = Some l \/ In l hint -> truth l = true -> last = Some l.
  Proof.
    intros [_ Hfalse]. induction hint as [|m rest IH]; cbn [last_standing In]; intros standing last H l Hl Htrue.
    - accepted H. tauto.
    - destruct (is_falsified falsified m) eqn:Hm.
      + apply (IH _ _ H); trivial. destruct Hl as [|[->|]]; auto.
        unfold is_falsified in Hm. destruct (lookup _ _ _) eqn:Hfound; [|easy].
        apply same_literal_eq in Hm as <-. apply Hfalse in Hfound. congruence.
      + destruct (match standing with Some _ => _ | None => _ end) eqn:Hsame; [|easy]. apply (IH _ _ H); trivial.
        destruct Hl as [->|[->|]]; auto. apply same_literal_eq in Hsame as ->. auto.
  Qed.

  Lemma check_resolution_sound clauses blank hints c : Every (fun _ _ => is_true_by truth) clauses ->
    all_false blank -> check_resolution clauses blank hints c = Ok tt -> is_true_by truth c.
  Proof.
    intros [_ Hclauses] Hblank H. apply true_unless_all_false. intros Hfalse. unfold check_resolution in H.
    destruct (fold_checked _ _ _) as [[last []]|] eqn:Hfold; try easy.
    apply (fold_checked_invariant (fun state => all_false (fst state) /\ snd state = false)) in Hfold; [easy| |].
    - intros [falsified is_refuted] slot next Hnext [Hall Hrefuted]. unfold propagate in Hnext.
      destruct (lookup _ _ _) as [hint|] eqn:Hhint; [|easy].
      destruct (last_standing _ _ _) as [standing|] eqn:Hstanding; [|easy]. injection Hnext as <-.
      destruct (Hclauses _ _ _ Hhint) as (l & Hin & Htrue).
      rewrite (last_standing_sound _ Hall _ _ _ Hstanding l) by auto. split; trivial.
      apply Every_put; trivial. now rewrite truth_negated, Htrue.
    - split; trivial. cbn [fst]. apply fold_left_invariant; trivial. intros. apply Every_put; auto.
  Qed.
End Soundness.
