(** The one form on which refutations work, and the proof that a solution of a network is a model of that form.
    An instant among intervals becomes an interval that starts there and ends after everything else. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Basics Spec Table Relations Endpoints Amounts.

Inductive shape := WithEndpoints (long : bool) | Abstract.

Record problem := {
  tables_of : calculus;
  shape_of : shape;
  constraints_of : list (constraint int);
  in_calendar : variable -> variable -> option int  (* the relation of two dates *)
}.

Definition met (relation : variable -> variable -> int) (link : constraint int) : Prop :=
  let '(a, relations, b) := link in In (relation a b) relations.

Record model (given : problem) (relation : variable -> variable -> int) : Prop := {
  model_obeys : obeys (tables_of given) relation;
  model_meets : Forall (met relation) (constraints_of given);
  model_lies : forall long, shape_of given = WithEndpoints long -> exists endpoint, laid_out long relation endpoint;
  model_dates : forall a b r, in_calendar given a b = Some r -> relation a b = r
}.

(** [None] if the relation cannot hold between such variables. *)
Definition lengthened (first_is_instant second_is_instant : bool) (r : allen) : option allen :=
  match first_is_instant, second_is_instant, r with
  | false, false, _ => Some r
  | true, true, before => Some finished_by
  | true, true, equals => Some equals
  | true, true, after => Some finishes
  | true, false, before => Some contains
  | true, false, starts => Some started_by
  | true, false, during => Some overlapped_by
  | true, false, finishes => Some met_by
  | true, false, after => Some after
  | false, true, after => Some during
  | false, true, started_by => Some starts
  | false, true, contains => Some overlaps
  | false, true, finished_by => Some meets
  | false, true, before => Some before
  | _, _, _ => None
  end.

Definition numbered_links (translate : variable -> variable -> allen -> option allen) (net : list (constraint allen)) :=
  let numbers a b := flat_map (fun r => match translate a b r with Some s => [number s] | None => [] end) in
  rev' (fold_left (fun done '(a, relations, b) => (a, numbers a b relations, b) :: done) net []).

Definition calendar_of (net : timeline) : table (int * int) :=
  fold_left (fun known '(v, i, j) => insert known 0 v (i, j)) (dates net) (with_room 4).

Definition interval_problem (net : timeline) : problem :=
  let instant := has (set_of (instants net)) in
  let calendar := calendar_of net in
  {| tables_of := interval_calculus; shape_of := WithEndpoints true;
     constraints_of := numbered_links (fun a b => lengthened (instant a) (instant b)) (links net);
     in_calendar a b :=
       match calendar @ a, calendar @ b with
       | Some (i, j), Some (k, l) => option_map number (lengthened (instant a) (instant b) (classify compare i j k l))
       | _, _ => None
       end |}.

Definition problem_of (given : network) : problem :=
  match given with
  | Intervals net => interval_problem net
  | Measured net => interval_problem (labels_of net)
  | Points net =>
      {| tables_of := point_calculus; shape_of := WithEndpoints false;
         constraints_of := numbered_links (fun _ _ => Some) net; in_calendar _ _ := None |}
  | Other tables net => {| tables_of := tables; shape_of := Abstract; constraints_of := net; in_calendar _ _ := None |}
  end.

Lemma numbered_links_met translate net place relation : (forall v, start (place v) <= finish (place v))%Q ->
  (forall a b, option_map number (translate a b (relation_of (place a) (place b))) = Some (relation a b)) ->
  Forall (satisfies place) net -> Forall (met relation) (numbered_links translate net).
Proof.
  intros Hordered Hrelation Hnet. unfold numbered_links, rev'. rewrite <- rev_alt.
  apply Forall_rev, fold_left_invariant; [|constructor].
  intros done [[a relations] b] Hin Hdone. constructor; trivial.
  apply in_flat_map. exists (relation_of (place a) (place b)). split.
  - apply satisfies_relation_of; trivial. rewrite Forall_forall in Hnet. auto.
  - specialize (Hrelation a b). destruct (translate _ _ _); [left; now injection Hrelation | easy].
Qed.

Definition long_endpoint (is_instant : bool) (x : span) (e : bool) : moment :=
  if e then (if is_instant then None else Some (finish x)) else Some (start x).

Definition is_of_kind (is_instant : bool) (x : span) : Prop :=
  (if is_instant then start x == finish x else start x < finish x)%Q.

Ltac by_endpoints :=
  match goal with
  | |- ?c = Qcompare ?p ?q => let c' := eval vm_compute in c in change (c' = Qcompare p q);
                              destruct (Qcompare_spec p q); trivial; exfalso; lra
  | _ => reflexivity
  end.

Lemma lengthened_spec i j x y : is_of_kind i x -> is_of_kind j y ->
  exists r, lengthened i j (relation_of x y) = Some r /\
    forall e f, signature true (number r) e f = compare_moments (long_endpoint i x e) (long_endpoint j y f).
Proof.
  generalize (relation_of_holds x y). unfold is_of_kind.
  destruct i, j, (relation_of x y); cbn [holds lengthened]; intros Hholds Hx Hy; try (exfalso; lra);
    (eexists; split; [reflexivity|]); intros [] []; cbn [long_endpoint compare_moments]; by_endpoints.
Qed.

Lemma calendar_lists_dates net v i j : calendar_of net @ v = Some (i, j) -> In (v, i, j) (dates net).
Proof.
  enough (H : Every (fun _ v ends => In (v, fst ends, snd ends) (dates net)) (calendar_of net)) by apply H.
  unfold calendar_of. apply fold_left_invariant; [|apply Every_with_room].
  intros known [[w k] l] ? ?. now apply Every_insert.
Qed.

Lemma dates_relate net place a i j b k l : solves net place -> In (a, i, j) (dates net) -> In (b, k, l) (dates net) ->
  relation_of (place a) (place b) = classify compare i j k l.
Proof.
  intros (_ & _ & Horder & _) Ha Hb.
  assert (H : forall v i j, In (v, i, j) (dates net) ->
            In (start (place v), i) (moments net place) /\ In (finish (place v), j) (moments net place)).
  { intros v m n Hv. split; apply in_flat_map; exists (v, m, n); simpl; auto. }
  destruct (H _ _ _ Ha) as [Hi Hj], (H _ _ _ Hb) as [Hk Hl]. unfold relation_of, classify.
  now rewrite (Horder _ _ _ _ Hi Hk), (Horder _ _ _ _ Hj Hl), (Horder _ _ _ _ Hj Hk), (Horder _ _ _ _ Hl Hi).
Qed.

Lemma intervals_have_model net place : solves net place -> exists relation, model (problem_of (Intervals net)) relation.
Proof.
  intros Hsolves. set (instant := has (set_of (instants net))).
  assert (Hkind : forall v, is_of_kind (instant v) (place v)).
  { intros v. pose proof (has_set_of (instants net) v) as H. fold instant in H.
    destruct (instant v); apply Hsolves; intuition congruence. }
  set (translated a b := option_map number (lengthened (instant a) (instant b) (relation_of (place a) (place b)))).
  set (relation a b := match translated a b with Some r => r | None => 0 end).
  assert (Hlaid : laid_out true relation (fun v => long_endpoint (instant v) (place v))).
  { intros a b. unfold relation, translated. destruct (lengthened_spec _ _ _ _ (Hkind a) (Hkind b)) as (r & -> & H).
    split; [now destruct r | exact H]. }
  assert (Htranslated : forall a b, translated a b = Some (relation a b)).
  { intros a b. unfold relation, translated.
    now destruct (lengthened_spec _ _ _ _ (Hkind a) (Hkind b)) as (r & -> & _). }
  exists relation. split; cbn [problem_of interval_problem tables_of shape_of constraints_of in_calendar].
  - exact (laid_out_obeys _ _ _ Hlaid).
  - apply numbered_links_met with place; [eapply solves_ordered; eauto | exact Htranslated | apply Hsolves].
  - intros long [= <-]. eauto.
  - intros a b r. destruct (calendar_of net @ a) as [[i j]|] eqn:Ha; [|easy].
    destruct (calendar_of net @ b) as [[k l]|] eqn:Hb; [|easy].
    rewrite <- (dates_relate net place a i j b k l) by auto using calendar_lists_dates.
    fold instant (translated a b). congruence.
Qed.

Lemma points_have_model net place : solves_points net place ->
  exists relation, model (problem_of (Points net)) relation.
Proof.
  intros Hsolves. set (relation a b := number (relation_of (place a) (place b))).
  assert (Hlaid : laid_out false relation (fun v _ => Some (start (place v)))).
  { intros a b. unfold relation. generalize (relation_of_holds (place a) (place b)) (proj1 Hsolves a) (proj1 Hsolves b).
    destruct (relation_of _ _); cbn [holds compare_moments]; intros Hholds Ha Hb; try (exfalso; lra);
      (split; [reflexivity | intros e f; by_endpoints]). }
  exists relation. split; cbn [problem_of tables_of shape_of constraints_of in_calendar].
  - exact (laid_out_obeys _ _ _ Hlaid).
  - apply numbered_links_met with place; [eapply solves_points_ordered; eauto | reflexivity | apply Hsolves].
  - intros long [= <-]. eauto.
  - discriminate.
Qed.

Theorem solution_gives_model given : has_solution given -> exists relation, model (problem_of given) relation.
Proof.
  destruct given as [net|net|tables net|net].
  - intros [place H]. eapply intervals_have_model; eauto.
  - intros [place H]. eapply points_have_model; eauto.
  - intros (domain & relation & place & Hobeys & Hnet). exists (fun a b => relation (place a) (place b)).
    split; try discriminate; [intros a b c; apply Hobeys | exact Hnet].
  - intros [place H%solves_labels]. exact (intervals_have_model _ _ H).
Qed.
