(** Timelines of a network with gaps: an exact time for each endpoint. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Steps Table Relations Amounts.

Section Checker.
  Variable is_instant : variable -> bool.

  Definition is_of_its_kind (v : variable) (x : span) : bool :=
    if is_instant v then Qeq_bool (start x) (finish x) else is_less (start x) (finish x).

  Definition take_times (placed : table span) (given : step) : result (table span) :=
    match given with
    | (Place, [v; i; j; k; l]) =>
        let x := {| start := decimal i j; finish := decimal k l |} in
        require is_of_its_kind v x else "an interval must start before it ends, and a point when it ends";
        require (if placed @ v then false else true) else "the variable has a place already";
        Ok (insert placed 0 v x)
    | _ => Rejected "expected a place (p)"
    end.

  (** A variable that was given no place may lie anywhere. *)
  Definition span_at (placed : table span) (v : variable) : span :=
    let anywhere := {| start := 0; finish := if is_instant v then 0%Q else 1%Q |} in
    match placed @ v with Some x => if is_of_its_kind v x then x else anywhere | None => anywhere end.

  Definition is_above (least : bound) (t : Q) : bool :=
    match least with Unbounded => true | Weak c => Qle_bool c t | Strict c => is_less c t end.
  Definition is_below (most : bound) (t : Q) : bool :=
    match most with Unbounded => true | Weak c => Qle_bool t c | Strict c => is_less t c end.

  Definition is_fulfilled (place : variable -> span) (said : statement) : bool :=
    match said with
    | Link (a, relations, b) => is_among (relation_of (place a) (place b)) relations
    | Gap a e b f least most => let t := (time_of (place b) f - time_of (place a) e)%Q in is_above least t && is_below most t
    end.

  Definition times_section (net : measured) : section := {|
    opening _ := Ok (with_room 4);
    take := take_times;
    conclude placed :=
      let place := span_at placed in
      let is_placed v := if placed @ v then true else false in
      require forallb (fun '(v, s, t) => is_placed v && Qeq_bool (start (place v)) s && Qeq_bool (finish (place v)) t)
        (its_dates net) else "a date is not at its place in the calendar";
      require forallb (fun said => let '(a, _, b) := label_of said in is_placed a && is_placed b) (statements net) &&
        forallb (is_fulfilled place) (statements net) else "the places do not satisfy the network";
      Ok tt
  |}.

  Lemma span_at_kind placed v : let x := span_at placed v in
    (if is_instant v then start x == finish x else start x < finish x)%Q.
  Proof.
    assert (H : is_of_its_kind v (span_at placed v) = true).
    { unfold span_at. destruct (placed @ v) as [x|]; [destruct (is_of_its_kind v x) eqn:?; trivial|];
        unfold is_of_its_kind; now destruct (is_instant v). }
    unfold is_of_its_kind in H. cbv zeta. destruct (is_instant v); [now apply Qeq_bool_iff|].
    now destruct (is_lessP (start (span_at placed v)) (finish (span_at placed v))).
  Qed.

  Lemma is_fulfilled_sound place said : is_fulfilled place said = true -> fulfils place said.
  Proof.
    destruct said as [[[a relations] b]|a e b f least most]; cbn [is_fulfilled fulfils].
    - intros H%is_among_In. eexists. split; [exact H | apply relation_of_holds].
    - generalize (time_of (place b) f - time_of (place a) e)%Q. intros t [Hleast Hmost]%andb_prop. split.
      + destruct least as [|c|c]; cbn in *; trivial; [now apply Qle_bool_iff | now destruct (is_lessP c t)].
      + destruct most as [|c|c]; cbn in *; trivial; [now apply Qle_bool_iff | now destruct (is_lessP t c)].
  Qed.
End Checker.

Definition by_times (net : measured) : section := times_section (has (set_of (its_instants net))) net.

Theorem times_are_solution net placed :
  conclude (by_times net) placed = Ok tt -> solves_measured net (span_at (has (set_of (its_instants net))) placed).
Proof.
  cbn [by_times times_section conclude]. intros H. required H Hdates. required H Hall. booleans.
  pose proof (span_at_kind (has (set_of (its_instants net))) placed) as Hkind. split; [|split; [|split]].
  - intros v Hv%has_set_of. specialize (Hkind v). now rewrite Hv in Hkind.
  - intros v Hv. rewrite <- has_set_of, not_true_iff_false in Hv. specialize (Hkind v). now rewrite Hv in Hkind.
  - intros v s t Hdate%Hdates. booleans. split; now apply Qeq_bool_iff.
  - apply Forall_forall. auto using is_fulfilled_sound.
Qed.
