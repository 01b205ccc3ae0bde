(** The clauses that follow from one statement of a network with gaps, or from its kinds and dates. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Steps Table Relations Endpoints Amounts Problem Literals CycleChecker Arcs.

Definition point_at (v : variable) (e : side) : point := (v, match e with Start => false | Finish => true end).

Definition arcs_of_bound (from to : point) (sign : Q -> Q) (limit : bound) : list arc :=
  match limit with
  | Unbounded => []
  | Weak c => [Build_arc from to (sign c) false]
  | Strict c => [Build_arc from to (sign c) true]
  end.

Section Checker.
  Variables (is_instant : variable -> bool) (calendar : table (Q * Q)).

  Definition date_at (p : point) : option Q := option_map (fun '(s, t) => if snd p then t else s) (calendar @ (fst p)).

  (** Those that could imply the claim. *)
  Definition arcs_anyway (claim : arc) : list arc :=
    let v := fst (tail claim) in
    Build_arc (v, false) (v, true) 0 (negb (is_instant v)) ::
    (if is_instant v then [Build_arc (v, true) (v, false) 0 false] else []) ++
    match date_at (tail claim), date_at (head claim) with
    | Some s, Some t => [Build_arc (tail claim) (head claim) (t - s) false]
    | _, _ => []
    end.

  Definition some_implied (known : arc -> list arc) (c : clause) : bool :=
    existsb (fun l => existsb (fun x => implies x (arc_of l)) (known (arc_of l))) c.

  (** [long] is the relation of [a] and [b] once instants are lengthened, so an instant's start stands for its end. *)
  Definition holds_under (a b : variable) (long : allen) (claim : arc) : bool :=
    let order p q := signature true (number long) (snd p && negb (is_instant a)) (snd q && negb (is_instant b)) in
    let allows outcome := match outcome with Lt => true | Eq => negb (is_strict claim) | Gt => false end in
    Qeq_bool (least claim) 0 &&
    ((fst (tail claim) =? a) && (fst (head claim) =? b) && allows (order (tail claim) (head claim)) ||
     (fst (tail claim) =? b) && (fst (head claim) =? a) && allows (CompOpp (order (head claim) (tail claim)))).

  Definition follows (said : statement) (c : clause) : bool :=
    match said with
    | Link (a, relations, b) =>
        forallb (fun r =>
          match lengthened (is_instant a) (is_instant b) r with
          | Some long => (a =? b) && negb (is_among r [equals]) || existsb (fun l => holds_under a b long (arc_of l)) c
          | None => true
          end) relations
    | Gap a e b f least most =>
        some_implied (fun _ => arcs_of_bound (point_at a e) (point_at b f) (fun q => q) least ++
                               arcs_of_bound (point_at b f) (point_at a e) Qopp most) c
    end.

  Variable place : variable -> span.
  Hypothesis kinds : forall v, is_of_kind (is_instant v) (place v).
  Hypothesis dated : Every (fun _ v times => start (place v) == fst times /\ finish (place v) == snd times)%Q calendar.

  Lemma kinds_ordered v : (start (place v) <= finish (place v))%Q.
  Proof. specialize (kinds v). unfold is_of_kind in kinds. destruct (is_instant v); lra. Qed.

  Lemma some_implied_sound known c : (forall claim, Forall (arc_holds place) (known claim)) ->
    some_implied known c = true -> is_true_by (truth place) c.
  Proof.
    intros Hknown (l & Hl & (x & Hx & Himplies)%existsb_exists)%existsb_exists. exists l. split; trivial.
    apply truth_spec, (implies_sound _ _ _ Himplies). specialize (Hknown (arc_of l)). rewrite Forall_forall in Hknown. auto.
  Qed.

  Lemma date_at_sound p t : date_at p = Some t -> (time_at place p == t)%Q.
  Proof.
    unfold date_at, time_at. destruct (calendar @ (fst p)) as [[]|] eqn:H; [|easy]. apply dated in H as [].
    intros [= <-]. now destruct (snd p).
  Qed.

  Lemma arcs_anyway_hold claim : Forall (arc_holds place) (arcs_anyway claim).
  Proof.
    unfold arcs_anyway. pose proof (kinds (fst (tail claim))) as Hkind. unfold is_of_kind in Hkind.
    constructor; [|apply Forall_app; split].
    1, 2: destruct (is_instant _); repeat constructor; unfold arc_holds, time_at; cbn [negb is_strict least head tail fst snd]; lra.
    destruct (date_at (tail claim)) eqn:Hs, (date_at (head claim)) eqn:Ht; repeat constructor.
    apply date_at_sound in Hs, Ht. unfold arc_holds. cbn [is_strict least head tail]. lra.
  Qed.

  Lemma long_point p : exists t, long_endpoint (is_instant (fst p)) (place (fst p)) (snd p && negb (is_instant (fst p))) = Some t /\
    (t == time_at place p)%Q.
  Proof.
    specialize (kinds (fst p)). unfold is_of_kind, long_endpoint, time_at in *.
    destruct (is_instant _), (snd p); eexists; now split.
  Qed.

  Lemma holds_under_sound a b long claim :
    (forall e f, signature true (number long) e f =
       compare_moments (long_endpoint (is_instant a) (place a) e) (long_endpoint (is_instant b) (place b) f)) ->
    holds_under a b long claim = true -> arc_holds place claim.
  Proof.
    intros Hlong [Hzero%Qeq_bool_iff H]%andb_prop. rewrite !Hlong in H. unfold arc_holds.
    destruct (long_point (tail claim)) as (s & Hs & ?), (long_point (head claim)) as (t & Ht & ?).
    apply orb_prop in H as [[[Ha%eqb_correct Hb%eqb_correct]%andb_prop H]%andb_prop|[[Hb%eqb_correct Ha%eqb_correct]%andb_prop H]%andb_prop];
      rewrite <- Ha, <- Hb, Hs, Ht in H; cbn [compare_moments] in H; revert H; compare_rationals;
      destruct (is_strict claim); try easy; intros _; lra.
  Qed.

  Lemma follows_sound said c : fulfils place said -> follows said c = true -> is_true_by (truth place) c.
  Proof.
    destruct said as [[[a relations] b]|a e b f low high]; cbn [follows fulfils].
    - intros Hin%satisfies_relation_of H; [|apply kinds_ordered]. rewrite forallb_forall in H. specialize (H _ Hin).
      destruct (lengthened_spec _ _ _ _ (kinds a) (kinds b)) as (long & Hsome & Hlong). rewrite Hsome in H.
      apply orb_prop in H as [[->%eqb_correct H]%andb_prop|(l & Hl & H)%existsb_exists].
      + rewrite (relation_of_unique equals) in H; try apply kinds_ordered; [easy | now split].
      + exists l. split; trivial. eapply truth_spec, holds_under_sound; eassumption.
    - intros [Hlow Hhigh]. apply some_implied_sound. intros _. apply Forall_app.
      split; [destruct low | destruct high]; repeat constructor; destruct e, f; unfold arc_holds, time_at;
        cbn [above below time_of point_at is_strict least head tail fst snd] in *; lra.
  Qed.
End Checker.
