(** Timelines: whole numbers for the endpoints, which satisfy every constraint and keep the dates in order. *)
From Coq Require Import QArith.
From Qcn Require Import Steps Table Relations.

Definition places := table (int * int).

Section Checker.
  Variable is_instant : variable -> bool.

  Definition is_proper (v : variable) (ends : int * int) : bool :=
    if is_instant v then fst ends =? snd ends else fst ends <? snd ends.

  Definition take_place (placed : places) (given : step) : result places :=
    match given with
    | (Place, [v; i; j]) =>
        require is_proper v (i, j) else "an interval must start before it ends, and a point when it ends";
        require (if placed @ v then false else true) else "the variable has a place already";
        Ok (insert placed 0 v (i, j))
    | _ => Rejected "expected a place (p)"
    end.

  (** A variable that was given no place may lie anywhere. *)
  Definition place_of (placed : places) (v : variable) : int * int :=
    let anywhere := (0, if is_instant v then 0 else 1) in
    match placed @ v with Some ends => if is_proper v ends then ends else anywhere | None => anywhere end.

  Definition is_placed (placed : places) (v : variable) : bool := if placed @ v then true else false.

  Definition link_holds (placed : places) (link : constraint allen) : bool :=
    let '(a, relations, b) := link in
    let '((i, j), (k, l)) := (place_of placed a, place_of placed b) in
    is_placed placed a && is_placed placed b && is_among (classify compare i j k l) relations.

  (** Each moment has one place, and the next moment has a later one. *)
  Definition dates_in_order (placed : places) (dates : list (variable * int * int)) : bool :=
    let note known '(v, i, j) := insert (insert known 0 i (fst (place_of placed v))) 0 j (snd (place_of placed v)) in
    let known := fold_left note dates (with_room 4) in
    let at_moment i := match known @ i with Some place => place | None => 0 end in
    let is_at i place := (i <? count known) && (at_moment i =? place) in
    forallb (fun '(v, i, j) =>
      is_placed placed v && is_at i (fst (place_of placed v)) && is_at j (snd (place_of placed v))) dates &&
    forallb (fun i => (i =? 0) || (at_moment (i - 1) <? at_moment i)) (upto (count known)).

  Definition timeline_section (dates : list (variable * int * int)) (links : list (constraint allen)) : section := {|
    opening _ := Ok (with_room 4);
    take := take_place;
    conclude placed :=
      require dates_in_order placed dates else "the dates are not in the order of the calendar";
      require forallb (link_holds placed) links else "the places do not satisfy the network";
      Ok tt
  |}.

  Definition rational (i : int) : Q := inject_Z (to_Z i).

  Definition span_of (placed : places) (v : variable) : span :=
    {| start := rational (fst (place_of placed v)); finish := rational (snd (place_of placed v)) |}.

  Lemma compare_rational i j : Qcompare (rational i) (rational j) = (i ?= j).
  Proof. unfold Qcompare. cbn [rational inject_Z Qnum Qden]. now rewrite !Z.mul_1_r, compare_spec. Qed.

  Lemma span_of_kind placed v : let x := span_of placed v in
    (if is_instant v then start x == finish x else start x < finish x)%Q.
  Proof.
    assert (H : is_proper v (place_of placed v) = true).
    { unfold place_of. destruct (placed @ v) as [ends|]; [destruct (is_proper v ends) eqn:?; trivial|];
        unfold is_proper; now destruct (is_instant v). }
    unfold is_proper in H. cbn [span_of start finish]. destruct (is_instant v).
    - now apply eqb_correct in H as ->.
    - unfold rational. rewrite <- Zlt_Qlt. now apply ltb_spec.
  Qed.

  Lemma links_hold placed links : forallb (link_holds placed) links = true -> Forall (satisfies (span_of placed)) links.
  Proof.
    rewrite forallb_forall, Forall_forall. intros H [[a relations] b] Hlink%H.
    exists (relation_of (span_of placed a) (span_of placed b)). split; [|apply relation_of_holds].
    unfold link_holds in Hlink. unfold relation_of, span_of, classify in *.
    destruct (place_of placed a), (place_of placed b). cbn [start finish fst snd]. rewrite !compare_rational.
    booleans. now apply is_among_In.
  Qed.

  Lemma increasing (f : int -> int) n : forallb (fun i => (i =? 0) || (f (i - 1) <? f i)) (upto n) = true ->
    forall i j, (i <? n) = true -> (j <? n) = true -> (f i ?= f j) = (i ?= j).
  Proof.
    intros Hnext.
    assert (H : forall gap i j, (to_Z j = to_Z i + 1 + Z.of_nat gap)%Z -> (j <? n) = true ->
              (to_Z (f i) < to_Z (f j))%Z).
    { induction gap as [|gap IH]; intros i j Hgap Hj; pose proof (all_upto _ _ _ Hnext Hj) as Hstep; cbv beta in Hstep.
      - replace (j - 1) with i in Hstep by lia. lia.
      - specialize (IH i (j - 1)). lia. }
    intros i j Hi Hj. rewrite !compare_spec. destruct (Z.compare_spec (to_Z i) (to_Z j)) as [->%to_Z_inj|?|?].
    - apply Z.compare_refl.
    - apply Z.compare_lt_iff, (H (Z.to_nat (to_Z j - to_Z i - 1))); lia.
    - apply Z.compare_gt_iff, (H (Z.to_nat (to_Z i - to_Z j - 1))); lia.
  Qed.

  Lemma dates_keep_order placed net : dates_in_order placed (dates net) = true -> forall x i y j,
    In (x, i) (moments net (span_of placed)) -> In (y, j) (moments net (span_of placed)) -> Qcompare x y = (i ?= j).
  Proof.
    unfold dates_in_order. generalize (fold_left (A := table int) (B := variable * int * int)). intros fold.
    set (known := fold _ _ _). set (at_moment i := match known @ i with Some place => place | None => 0 end).
    intros [Hdates Hnext]%andb_prop.
    assert (H : forall x i, In (x, i) (moments net (span_of placed)) ->
              (i <? count known) = true /\ x = rational (at_moment i)).
    { intros x i ([[v k] l] & Hdate & Hin)%in_flat_map. rewrite forallb_forall in Hdates. apply Hdates in Hdate.
      booleans. unfold at_moment. destruct Hin as [[= <- <-]|[[= <- <-]|[]]]; split; congruence. }
    intros x i y j [Hi ->]%H [Hj ->]%H. rewrite compare_rational. now apply (increasing at_moment (count known)).
  Qed.
End Checker.

Definition by_timeline (net : timeline) : section :=
  timeline_section (has (set_of (instants net))) (dates net) (links net).
Definition by_points (net : list (constraint allen)) : section := timeline_section (fun _ => true) [] net.

(** What is accepted is itself the solution. *)
Theorem timeline_is_solution net placed :
  conclude (by_timeline net) placed = Ok tt -> solves net (span_of (has (set_of (instants net))) placed).
Proof.
  cbn [by_timeline timeline_section conclude]. intros H. accepted H.
  pose proof (span_of_kind (has (set_of (instants net))) placed) as Hkind. split; [|split; [|split]].
  - intros v Hv%has_set_of. specialize (Hkind v). now rewrite Hv in Hkind.
  - intros v Hv. rewrite <- has_set_of, not_true_iff_false in Hv. specialize (Hkind v). now rewrite Hv in Hkind.
  - now apply dates_keep_order.
  - now apply links_hold.
Qed.

Theorem points_are_solution net placed :
  conclude (by_points net) placed = Ok tt -> solves_points net (span_of (fun _ => true) placed).
Proof.
  cbn [by_points timeline_section conclude]. intros H. accepted H.
  split; [exact (span_of_kind (fun _ => true) placed) | now apply links_hold].
Qed.
