(** In a refutation by differences, each literal is an arc: a least time from one endpoint to another. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Steps Amounts Literals CycleChecker.

Record arc := { tail : point; head : point; least : Q; is_strict : bool }.

Definition arc_of (l : literal) : arc :=
  if is_positive l then Build_arc (left_side l) (right_side l) (amount (atom_of l)) false
  else Build_arc (right_side l) (left_side l) (- amount (atom_of l)) true.

Definition denied (l : literal) : arc := arc_of (negated l).

Definition same_point (p q : point) : bool := (fst p =? fst q) && Bool.eqb (snd p) (snd q).

Lemma same_point_eq p q : same_point p q = true -> p = q.
Proof. destruct p, q. unfold same_point. cbn [fst snd]. intros H. booleans. f_equal; auto using eqb_prop. Qed.

Definition implies (known claim : arc) : bool :=
  same_point (tail known) (tail claim) && same_point (head known) (head claim) &&
  if is_strict claim && negb (is_strict known) then is_less (least claim) (least known)
  else Qle_bool (least claim) (least known).

(** Leads the path [so_far] on along the denied literals. *)
Fixpoint extended (so_far : arc) (c : clause) : result arc :=
  match c with
  | [] => Ok so_far
  | l :: rest =>
      let next := denied l in
      require same_point (head so_far) (tail next) else "the arcs do not join up";
      extended (Build_arc (tail so_far) (head next) (Qred (least so_far + least next)) (is_strict so_far || is_strict next))
        rest
  end.

Definition check_positive_cycle (c : clause) : result unit :=
  match c with
  | [] => Rejected "the cycle takes no time"
  | l :: rest =>
      let* path := extended (denied l) rest in
      require implies path (Build_arc (tail path) (tail path) 0 true) else "the arcs make no cycle that takes time";
      Ok tt
  end.

Section Soundness.
  Variable place : variable -> span.

  Definition time_at (p : point) : Q := if snd p then finish (place (fst p)) else start (place (fst p)).

  Definition arc_holds (x : arc) : Prop :=
    (if is_strict x then least x < time_at (head x) - time_at (tail x) else least x <= time_at (head x) - time_at (tail x))%Q.

  Definition truth (l : literal) : bool :=
    Bool.eqb (is_positive l) (Qle_bool (amount (atom_of l)) (time_at (right_side l) - time_at (left_side l))).

  Lemma truth_negated l : truth (negated l) = negb (truth l).
  Proof. unfold truth, right_side, left_side. cbn [negated atom_of is_positive]. now destruct (is_positive l), (Qle_bool _ _). Qed.

  Lemma truth_spec l : truth l = true <-> arc_holds (arc_of l).
  Proof.
    unfold truth, arc_holds, arc_of.
    destruct (is_positive l), (is_at_mostP (amount (atom_of l)) (time_at (right_side l) - time_at (left_side l)));
      cbn [Bool.eqb is_strict least head tail]; split; intros; try easy; try lra; exfalso; lra.
  Qed.

  Lemma denied_holds l : truth l = false -> arc_holds (denied l).
  Proof. intros H. apply truth_spec. now rewrite truth_negated, H. Qed.

  Lemma implies_sound known claim : implies known claim = true -> arc_holds known -> arc_holds claim.
  Proof.
    unfold implies, arc_holds. intros [[->%same_point_eq ->%same_point_eq]%andb_prop H]%andb_prop. revert H.
    destruct (is_strict claim), (is_strict known); cbn [andb negb];
      destruct (is_lessP (least claim) (least known)), (is_at_mostP (least claim) (least known)); try easy; lra.
  Qed.

  Lemma extended_sound c : (forall l, In l c -> truth l = false) ->
    forall so_far path, extended so_far c = Ok path -> arc_holds so_far -> arc_holds path.
  Proof.
    induction c as [|l rest IH]; cbn [extended]; intros Hfalse so_far path H Hso_far; [now injection H as <-|].
    required H Hjoin. apply same_point_eq in Hjoin. apply (IH (fun m Hm => Hfalse m (or_intror Hm)) _ _ H).
    pose proof (denied_holds l (Hfalse l (or_introl eq_refl))) as Hnext.
    pose proof (Qred_correct (least so_far + least (denied l))). unfold arc_holds in *. cbn [is_strict least head tail].
    rewrite Hjoin in Hso_far. destruct (is_strict so_far), (is_strict (denied l)); cbn [orb]; lra.
  Qed.

  Lemma check_positive_cycle_sound c : check_positive_cycle c = Ok tt -> is_true_by truth c.
  Proof.
    intros H. apply true_unless_all_false. intros Hfalse. unfold check_positive_cycle in H.
    destruct c as [|l rest]; [easy|]. destruct (extended _ _) as [path|] eqn:Hpath; [|easy]. required H Hcycle.
    apply extended_sound in Hpath; auto using denied_holds with datatypes.
    apply implies_sound in Hcycle; trivial. unfold arc_holds in Hcycle. cbn [is_strict least head tail] in Hcycle. lra.
  Qed.
End Soundness.
