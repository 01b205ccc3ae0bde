(** However [a] and [b] lie within the constraints, which are all on that pair, some literal holds. *)
From Qcn Require Import Steps Problem Literals.

(** [bases] are all the base relations. *)
Definition check_input (given : problem) (bases : list int) (a b : variable) (cited : list (constraint int))
    (c : clause) : result unit :=
  let tables := tables_of given in
  let is_allowed base :=
    (negb (a =? b) || (base =? identity tables)) &&
    forallb (fun '(from, relations, _) => member (seen_from tables a from base) relations) cited in
  require forallb (fun '(from, _, to) => is_on_pair a b from to) cited else "a constraint is on another pair";
  require forallb (literal_on_pair a b) c else "an atom is on another pair";
  require forallb (fun base => if is_allowed base then existsb (value_on_pair given a base) c else true) bases
    else "the constraints allow a relation under which the clause is false";
  Ok tt.

Lemma check_input_sound given relation a b cited c : model given relation -> Forall (met relation) cited ->
  check_input given (upto (size (tables_of given))) a b cited c = Ok tt -> is_true (shape_of given) relation c.
Proof.
  intros [Hobeys _ _ _] Hmet H. unfold check_input in H.
  required H Hcited. required H Hatoms. required H Hcases.
  apply all_upto with (i := relation a b) in Hcases; [|apply (Hobeys a b b)].
  rewrite Forall_forall in Hmet. booleans. replace (_ && _) with true in Hcases.
  - apply existsb_exists in Hcases as (l & Hin & Hvalue). exists l. now rewrite <- (value_on_pair_spec _ _ a b) by auto.
  - symmetry. apply andb_true_intro. split.
    + destruct (equalP a b) as [<-|]; trivial. apply eqb_complete, (Hobeys a a a).
    + apply forallb_forall. intros [[from relations] to] Hin.
      rewrite (seen_from_spec _ _ _ _ _ _ Hobeys (Hcited _ Hin)). apply member_In, (Hmet _ Hin).
Qed.
