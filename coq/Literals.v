(** Atoms, literals and clauses, and when they are true. *)
From Coq Require QArith.
From Qcn Require Import Basics Spec Endpoints Problem.

(** With endpoints: the endpoint [first] of [source] is at most the endpoint [second] of [target], where 1 is the
    end. Otherwise: the base relation [first] holds from [source] to [target]. Only a refutation by differences has an
    [amount] other than 0, which must lie between the two endpoints. *)
Record atom :=
  { atom_id : int; source : variable; first : int; target : variable; second : int; amount : QArith_base.Q }.

Record literal := { atom_of : atom; is_positive : bool }.

Definition clause := list literal.

Definition negated (l : literal) : literal := {| atom_of := atom_of l; is_positive := negb (is_positive l) |}.

Definition same_literal (l m : literal) : bool :=
  let (x, y) := (atom_of l, atom_of m) in
  (atom_id x =? atom_id y) && Bool.eqb (is_positive l) (is_positive m) && (source x =? source y) &&
  (first x =? first y) && (target x =? target y) && (second x =? second y) &&
  Z.eqb (QArith_base.Qnum (amount x)) (QArith_base.Qnum (amount y)) &&
  Pos.eqb (QArith_base.Qden (amount x)) (QArith_base.Qden (amount y)).

Lemma same_literal_eq l m : same_literal l m = true -> l = m.
Proof.
  destruct l as [[? ? ? ? ? [n d]] p], m as [[? ? ? ? ? [n' d']] q]. unfold same_literal. simpl. intros H. booleans.
  assert (p = q) by now apply eqb_prop. assert (n = n') by now apply Z.eqb_eq. assert (d = d') by now apply Pos.eqb_eq.
  congruence.
Qed.

(** Its value if [base] holds from its source to its target. *)
Definition value_under (shape : shape) (l : literal) (base : int) : bool :=
  let x := atom_of l in
  Bool.eqb (is_positive l)
    match shape with
    | Abstract => base =? first x
    | WithEndpoints long => match signature long base (first x =? 1) (second x =? 1) with Gt => false | _ => true end
    end.

Definition value (shape : shape) (relation : variable -> variable -> int) (l : literal) : bool :=
  value_under shape l (relation (source (atom_of l)) (target (atom_of l))).

Definition is_true_by (truth : literal -> bool) (c : clause) : Prop := exists l, In l c /\ truth l = true.

Notation is_true shape relation := (is_true_by (value shape relation)).

Lemma value_negated shape relation l : value shape relation (negated l) = negb (value shape relation l).
Proof.
  unfold value, value_under. cbn [negated atom_of is_positive].
  now destruct (is_positive l), (match shape with Abstract => _ | _ => _ end).
Qed.

Lemma true_unless_all_false truth c : ~ (forall l, In l c -> truth l = false) -> is_true_by truth c.
Proof.
  intros H. apply existsb_exists. destruct (existsb _ c) eqn:Hnone; trivial. destruct H. intros l Hin.
  apply not_true_is_false. intros Htrue. apply not_true_iff_false in Hnone. apply Hnone, existsb_exists. eauto.
Qed.

Definition is_on_pair (a b from to : variable) : bool := (from =? a) && (to =? b) || (from =? b) && (to =? a).

Definition literal_on_pair (a b : variable) (l : literal) : bool :=
  is_on_pair a b (source (atom_of l)) (target (atom_of l)).

(** The base relation from [from] to the other variable of a pair, if [base] holds from [a] to the other. *)
Definition seen_from (tables : calculus) (a from : variable) (base : int) : int :=
  if from =? a then base else converse tables base.

Lemma seen_from_spec tables (relation : variable -> variable -> int) a b from to : obeys tables relation ->
  is_on_pair a b from to = true -> seen_from tables a from (relation a b) = relation from to.
Proof.
  intros Hobeys [H|H]%orb_prop; booleans; subst; unfold seen_from; [now rewrite eqb_refl|].
  destruct (equalP b a) as [->|]; trivial. symmetry. apply (Hobeys a b b).
Qed.

Definition value_on_pair (given : problem) (a : variable) (base : int) (l : literal) : bool :=
  value_under (shape_of given) l (seen_from (tables_of given) a (source (atom_of l)) base).

Lemma value_on_pair_spec given (relation : variable -> variable -> int) a b l : obeys (tables_of given) relation ->
  literal_on_pair a b l = true -> value_on_pair given a (relation a b) l = value (shape_of given) relation l.
Proof. intros Hobeys H. unfold value_on_pair. now rewrite (seen_from_spec _ _ _ _ _ _ Hobeys H). Qed.
