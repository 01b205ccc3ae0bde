(** If every literal were false, their negations would be a cycle of arcs, of which one is strict. *)
From Qcn Require Import Steps Endpoints Problem Literals.

Definition point : Type := variable * bool.

(** The negation of "not x <= y" leads from x to y, and that of "x <= y" strictly from y to x. *)
Definition left_side (l : literal) : point := (source (atom_of l), first (atom_of l) =? 1).
Definition right_side (l : literal) : point := (target (atom_of l), second (atom_of l) =? 1).
Definition tail_of (l : literal) : point := if is_positive l then right_side l else left_side l.
Definition head_of (l : literal) : point := if is_positive l then left_side l else right_side l.

(** From an endpoint to itself, or from a start to its end. It tells whether that is strict. *)
Definition join (long : bool) (reached next : point) : result bool :=
  require (fst reached =? fst next) && implb (snd reached) (snd next) else "the arcs do not join up";
  Ok (long && xorb (snd reached) (snd next)).

Fixpoint walk (long : bool) (origin reached : point) (strict : bool) (arcs : clause) : result bool :=
  match arcs with
  | [] => let* last := join long reached origin in Ok (strict || last)
  | l :: rest =>
      let* within := join long reached (tail_of l) in
      walk long origin (head_of l) (strict || within || is_positive l) rest
  end.

Definition check_cycle (given : problem) (c : clause) : result unit :=
  match shape_of given, c with
  | Abstract, _ => Rejected "only intervals and points have cycles"
  | _, [] => Rejected "the cycle has no strict arc"
  | WithEndpoints long, l :: _ =>
      let* strict := walk long (tail_of l) (tail_of l) false c in
      require strict else "the cycle has no strict arc";
      Ok tt
  end.

Section Soundness.
  Variables (long : bool) (relation : variable -> variable -> int) (endpoint : variable -> bool -> moment).
  Hypothesis laid : laid_out long relation endpoint.

  Definition leads (strict : bool) (x y : point) : Prop :=
    match compare_moments (endpoint (fst x) (snd x)) (endpoint (fst y) (snd y)) with
    | Lt => True | Eq => strict = false | Gt => False
    end.

  Lemma leads_trans s t x y z : leads s x y -> leads t y z -> leads (s || t) x z.
  Proof.
    unfold leads.
    generalize (compare_moments_follows
      (endpoint (fst x) (snd x)) (endpoint (fst y) (snd y)) (endpoint (fst z) (snd z))).
    repeat destruct (compare_moments _ _); simpl; try easy. now intros _ -> ->.
  Qed.

  Lemma join_leads x y strict : join long x y = Ok strict -> leads strict x y.
  Proof.
    destruct x as [a e], y as [b f]. unfold join, leads. cbn [fst snd]. intros H. accepted H. booleans. subst b.
    rewrite <- (proj2 (laid a a)). destruct (laid_out_obeys _ _ _ laid a a a) as (_ & -> & _).
    now destruct long, e, f.
  Qed.

  Lemma false_literal_leads l : value (WithEndpoints long) relation l = false ->
    leads (is_positive l) (tail_of l) (head_of l).
  Proof.
    unfold value, value_under, leads, tail_of, head_of. rewrite (proj2 (laid _ _)).
    destruct (is_positive l); cbn [left_side right_side fst snd]; [rewrite compare_moments_opposite|];
      now destruct (compare_moments _ _).
  Qed.

  Lemma walk_leads origin arcs : (forall l, In l arcs -> value (WithEndpoints long) relation l = false) ->
    forall reached strict at_last, leads strict origin reached -> walk long origin reached strict arcs = Ok at_last ->
    leads at_last origin origin.
  Proof.
    induction arcs as [|l rest IH]; cbn [walk]; intros Hfalse reached strict at_last Hleads H; accepted H.
    - eauto using leads_trans, join_leads.
    - eapply IH; [auto with datatypes | | exact H].
      eapply leads_trans; [eauto using leads_trans, join_leads | apply false_literal_leads; auto with datatypes].
  Qed.
End Soundness.

Lemma check_cycle_sound given relation c : model given relation ->
  check_cycle given c = Ok tt -> is_true (shape_of given) relation c.
Proof.
  intros [_ _ Hlies _] H. apply true_unless_all_false. intros Hfalse. unfold check_cycle in H.
  destruct (shape_of given) as [long|]; [|easy]. destruct (Hlies long eq_refl) as [endpoint Hlaid].
  destruct c as [|l rest]; [easy|]. destruct (walk _ _ _ _ _) as [[]|] eqn:Hwalk; try easy.
  apply (walk_leads _ _ _ Hlaid) in Hwalk; trivial; unfold leads in *; now rewrite compare_moments_refl in *.
Qed.
