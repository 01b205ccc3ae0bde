(** Goals about [holds] as formulas, and their proof by refuting the networks that their denial comes to. The plugin
    in the folder plugin finds the formula and the refutation, and nothing that it does is trusted. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Steps Relations Query Checker Theorems.

Inductive formula :=
  | Holds (relation : allen) (a b : variable)
  | Falsity
  | Not (f : formula)
  | And (f g : formula)
  | Or (f g : formula)
  | Implies (f g : formula).

Fixpoint denote (place : variable -> span) (given : formula) : Prop :=
  match given with
  | Holds r a b => holds r (place a) (place b)
  | Falsity => False
  | Not f => ~ denote place f
  | And f g => denote place f /\ denote place g
  | Or f g => denote place f \/ denote place g
  | Implies f g => denote place f -> denote place g
  end.

(** The spans are numbered from 0. Any other variable gets a span that has length. *)
Fixpoint place_in (spans : list span) (v : variable) : span :=
  match spans with
  | [] => {| start := 0; finish := 1 |}
  | first :: rest => if v =? 0 then first else place_in rest (v - 1)
  end.

Fixpoint have_length (spans : list span) : Prop :=
  match spans with [] => True | first :: rest => (start first < finish first)%Q /\ have_length rest end.

(** A formula with no negation, in which the alternatives on one pair are one constraint. *)
Inductive tree := Link (link : constraint allen) | Both (s t : tree) | Either (s t : tree).

Definition turned_round (r : allen) : allen :=
  match r with
  | before => after | after => before | equals => equals | meets => met_by | met_by => meets
  | overlaps => overlapped_by | overlapped_by => overlaps | starts => started_by | started_by => starts
  | during => contains | contains => during | finishes => finished_by | finished_by => finishes
  end.

Definition either (s t : tree) : tree :=
  match s, t with
  | Link (a, these, b), Link (c, those, d) =>
      if (a =? c) && (b =? d) then Link (a, these ++ those, b)
      else if (a =? d) && (b =? c) then Link (a, these ++ map turned_round those, b)
      else Either s t
  | _, _ => Either s t
  end.

(** What the formula says if [is_true], and otherwise what its denial does. *)
Fixpoint tree_of (is_true : bool) (given : formula) : tree :=
  match given with
  | Holds r a b => Link (a, if is_true then [r] else others [r], b)
  | Falsity => Link (0, if is_true then [] else all_allen, 0)
  | Not f => tree_of (negb is_true) f
  | And f g => (if is_true then Both else either) (tree_of is_true f) (tree_of is_true g)
  | Or f g => (if is_true then either else Both) (tree_of is_true f) (tree_of is_true g)
  | Implies f g => (if is_true then either else Both) (tree_of (negb is_true) f) (tree_of is_true g)
  end.

(** What is supposed so far: constraints, and choices between different pairs. Each list has its newest first. *)
Record supposed := { constraints : list (constraint allen); choices : list (tree * tree) }.

Fixpoint suppose (given : tree) (so_far : supposed) : supposed :=
  match given with
  | Link link => {| constraints := link :: constraints so_far; choices := choices so_far |}
  | Both s t => suppose t (suppose s so_far)
  | Either s t => {| constraints := constraints so_far; choices := (s, t) :: choices so_far |}
  end.

Inductive refutation :=
  | Certified (by_cases : bool) (certificate : list (list int))
  | Split (choice : int) (first second : refutation).

Fixpoint choice_at (index : int) (all : list (tree * tree)) : option (tree * tree) :=
  match all with [] => None | first :: rest => if index =? 0 then Some first else choice_at (index - 1) rest end.

Definition network_of (so_far : supposed) : timeline := {| instants := []; dates := []; links := constraints so_far |}.

Fixpoint refutes (proof : refutation) (so_far : supposed) : bool :=
  match proof with
  | Certified by_cases certificate =>
      if verdict_on (Intervals (network_of so_far)) (if by_cases then ByCases else ByClauses) certificate
      then true else false
  | Split index first second =>
      match choice_at index (choices so_far) with
      | Some (s, t) => refutes first (suppose s so_far) && refutes second (suppose t so_far)
      | None => false
      end
  end.

Definition proves_formula (proof : refutation) (given : formula) : bool :=
  refutes proof (suppose (tree_of false given) {| constraints := []; choices := [] |}).

Section Soundness.
  Variable place : variable -> span.
  Hypothesis has_length : forall v, (start (place v) < finish (place v))%Q.

  Fixpoint is_met (given : tree) : Prop :=
    match given with
    | Link link => satisfies place link
    | Both s t => is_met s /\ is_met t
    | Either s t => is_met s \/ is_met t
    end.

  Definition all_met (so_far : supposed) : Prop :=
    Forall (satisfies place) (constraints so_far) /\
    Forall (fun both => is_met (fst both) \/ is_met (snd both)) (choices so_far).

  Lemma turned_round_holds r x y : holds r x y -> holds (turned_round r) y x.
  Proof. destruct r; cbn; lra. Qed.

  Lemma either_is_met s t : is_met s \/ is_met t -> is_met (either s t).
  Proof.
    destruct s as [[[a these] b]| |], t as [[[c those] d]| |]; try exact id. cbn [either].
    destruct ((a =? c) && (b =? d)) eqn:Hsame; [|destruct ((a =? d) && (b =? c)) eqn:Hturned; [|exact id]];
      booleans; subst; intros [(r & Hin & Hholds)|(r & Hin & Hholds)].
    1-3: exists r; auto using in_or_app.
    exists (turned_round r). auto using in_or_app, in_map, turned_round_holds.
  Qed.

  Lemma in_all_allen r : In r all_allen.
  Proof. destruct r; cbn; tauto. Qed.

  (** This also shows that each formula is true or false, so that no axiom is needed to drop a double negation. *)
  Lemma tree_of_is_met given : denote place given /\ is_met (tree_of true given) \/
                               ~ denote place given /\ is_met (tree_of false given).
  Proof.
    induction given as [r a b| |f IH|f IHf g IHg|f IHf g IHg|f IHf g IHg]; cbn [denote tree_of negb is_met];
      try pose proof (either_is_met (tree_of true f) (tree_of true g));
      try pose proof (either_is_met (tree_of false f) (tree_of false g));
      try pose proof (either_is_met (tree_of false f) (tree_of true g)); try tauto.
    - pose proof (relation_of_holds (place a) (place b)) as Hholds.
      destruct (is_among (relation_of (place a) (place b)) [r]) eqn:Hamong.
      + apply is_among_In in Hamong as [->|[]]. left. cbn. eauto.
      + right. split.
        * intros <-%relation_of_unique; try apply Qlt_le_weak, has_length.
          rewrite (proj2 (is_among_In _ _)) in Hamong; cbn; auto. discriminate.
        * eexists. split; [|exact Hholds]. apply filter_In. rewrite Hamong. auto using in_all_allen.
    - right. split; [tauto|]. eexists. split; [apply in_all_allen | apply relation_of_holds].
  Qed.

  Lemma suppose_is_met given : forall so_far, is_met given -> all_met so_far -> all_met (suppose given so_far).
  Proof.
    induction given; cbn [suppose is_met]; intros so_far Hmet Hall; [|intuition|];
      destruct Hall; split; cbn [constraints choices]; auto.
  Qed.

  Lemma choice_at_In all : forall index both, choice_at index all = Some both -> In both all.
  Proof.
    induction all as [|first rest IH]; cbn; [easy|]. intros index both. destruct (index =? 0); [intros [= ->]|]; eauto.
  Qed.

  Lemma refutes_sound proof : forall so_far, refutes proof so_far = true -> ~ all_met so_far.
  Proof.
    induction proof as [by_cases certificate|index first IHfirst second IHsecond]; cbn [refutes]; intros so_far H Hall.
    - destruct (verdict_on _ _ _) as [[]|] eqn:Hverdict; [|easy]. apply by_reflection in Hverdict.
      enough (has_solution (Intervals (network_of so_far))) by now destruct by_cases.
      exists place. repeat split; cbn; try easy. apply Hall.
    - destruct (choice_at _ _) as [[s t]|] eqn:Hchoice; [|easy]. apply andb_prop in H as [Hfirst Hsecond].
      apply choice_at_In, (proj1 (Forall_forall _ _) (proj2 Hall)) in Hchoice as [Hs|Ht].
      + now apply (IHfirst _ Hfirst), suppose_is_met.
      + now apply (IHsecond _ Hsecond), suppose_is_met.
  Qed.
End Soundness.

Lemma place_in_has_length spans : have_length spans ->
  forall v, (start (place_in spans v) < finish (place_in spans v))%Q.
Proof.
  induction spans as [|first rest IH]; cbn [place_in have_length]; [easy|]. intros [? ?] v. destruct (v =? 0); auto.
Qed.

Theorem by_refutation spans given proof :
  have_length spans -> proves_formula proof given = true -> denote (place_in spans) given.
Proof.
  intros Hlength H. pose proof (place_in_has_length _ Hlength) as Hplace.
  destruct (tree_of_is_met _ Hplace given) as [[? _]|[_ Hdenied]]; trivial.
  destruct (refutes_sound _ Hplace _ _ H). apply suppose_is_met; trivial. split; constructor.
Qed.

(** The names by which the plugin finds these. *)
Register span as qcn.span.
Register allen as qcn.allen.
Register holds as qcn.holds.
Register formula as qcn.formula.
Register refutation as qcn.refutation.
Register have_length as qcn.have_length.
Register proves_formula as qcn.proves_formula.
Register by_refutation as qcn.by_refutation.
