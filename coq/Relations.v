(** Exactly one of the 13 relations holds between two spans, and comparing their endpoints tells which. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Basics Spec.

Definition classify {T} (compare : T -> T -> comparison) (start_x finish_x start_y finish_y : T) : allen :=
  match compare start_x start_y, compare finish_x finish_y with
  | Eq, Eq => equals
  | Eq, Lt => starts
  | Eq, Gt => started_by
  | Gt, Eq => finishes
  | Lt, Eq => finished_by
  | Gt, Lt => during
  | Lt, Gt => contains
  | Lt, Lt => match compare finish_x start_y with
              | Lt => before
              | Gt => overlaps
              | Eq => meets
              end
  | Gt, Gt => match compare finish_y start_x with
              | Lt => after
              | Gt => overlapped_by
              | Eq => met_by
              end
  end.

Definition relation_of (x y : span) : allen := classify Qcompare (start x) (finish x) (start y) (finish y).

Ltac compare_rationals :=
  repeat match goal with |- context [Qcompare ?a ?b] => destruct (Qcompare_spec a b) end.

Lemma relation_of_holds x y : holds (relation_of x y) x y.
Proof. unfold relation_of, classify. compare_rationals; simpl; lra. Qed.

Lemma relation_of_unique r x y : (start x <= finish x)%Q -> (start y <= finish y)%Q ->
  holds r x y -> relation_of x y = r.
Proof.
  intros Hx Hy. unfold relation_of, classify.
  destruct (Qcompare_spec (start x) (start y)), (Qcompare_spec (finish x) (finish y));
    destruct r; simpl; intros Hholds; trivial; try (exfalso; lra); compare_rationals; trivial; exfalso; lra.
Qed.

Lemma satisfies_relation_of place a relations b : (forall v, start (place v) <= finish (place v))%Q ->
  satisfies place (a, relations, b) <-> In (relation_of (place a) (place b)) relations.
Proof.
  intros Hordered. split; [|eexists; eauto using relation_of_holds].
  intros (r & Hin & Hholds). now rewrite (relation_of_unique r).
Qed.

(** The numbers of the relations in steps. The point algebra has the first three. *)
Definition number (r : allen) : int :=
  match r with
  | before => 0 | after => 1 | equals => 2 | meets => 3 | met_by => 4 | overlaps => 5 | overlapped_by => 6
  | starts => 7 | started_by => 8 | during => 9 | contains => 10 | finishes => 11 | finished_by => 12
  end.

Definition all_allen : list allen :=
  [before; after; equals; meets; met_by; overlaps; overlapped_by; starts; started_by; during; contains; finishes;
   finished_by].

Definition numbered (n : int) : allen :=
  match List.find (fun r => number r =? n) all_allen with Some r => r | None => equals end.

Definition is_among (r : allen) (relations : list allen) : bool := existsb (fun s => number s =? number r) relations.

Lemma numbered_number r : numbered (number r) = r.
Proof. now destruct r. Qed.

Lemma is_among_In r relations : is_among r relations = true <-> In r relations.
Proof.
  unfold is_among. rewrite existsb_exists. split; [|exists r; auto using eqb_refl].
  intros (s & Hin & Hsame). booleans. now rewrite <- (numbered_number r), <- Hsame, numbered_number.
Qed.

Lemma solves_ordered net place : solves net place -> forall v, (start (place v) <= finish (place v))%Q.
Proof.
  intros (Hinstants & Hintervals & _) v. destruct (in_dec eqs v (instants net)) as [H|H];
    [apply Hinstants in H | apply Hintervals in H]; lra.
Qed.

Lemma solves_points_ordered net place : solves_points net place -> forall v, (start (place v) <= finish (place v))%Q.
Proof. intros [H _] v. specialize (H v). lra. Qed.
