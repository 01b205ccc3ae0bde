(** The tables of intervals and of points, computed from the order of their endpoints. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Basics Spec Relations.

(** A rational, or [None] for a moment after all of them. *)
Definition moment := option Q.

Definition compare_moments (x y : moment) : comparison :=
  match x, y with
  | Some p, Some q => Qcompare p q
  | Some _, None => Lt
  | None, Some _ => Gt
  | None, None => Eq
  end.

(** How an endpoint of [x] compares with one of [y], if [base] holds from [x] to [y]. [long] tells intervals from
    points, and [e] and [f] tell the end from the start. *)
Definition signature (long : bool) (base : int) (e f : bool) : comparison :=
  let pick ss se es ee := if long then (if e then (if f then ee else es) else (if f then se else ss)) else ss in
  match numbered base with
  | before => pick Lt Lt Lt Lt
  | after => pick Gt Gt Gt Gt
  | equals => pick Eq Lt Gt Eq
  | meets => pick Lt Lt Eq Lt
  | met_by => pick Gt Eq Gt Gt
  | overlaps => pick Lt Lt Gt Lt
  | overlapped_by => pick Gt Lt Gt Gt
  | starts => pick Eq Lt Gt Lt
  | started_by => pick Eq Lt Gt Gt
  | during => pick Gt Lt Gt Lt
  | contains => pick Lt Lt Gt Gt
  | finishes => pick Gt Lt Gt Eq
  | finished_by => pick Lt Lt Gt Eq
  end.

Definition base_count (long : bool) : int := if long then 13 else 3.

Definition same_comparison (c d : comparison) : bool :=
  match c, d with Eq, Eq | Lt, Lt | Gt, Gt => true | _, _ => false end.

(** Can x compare with z as [xz], given how x compares with y and y with z? *)
Definition can_follow (xy yz xz : comparison) : bool :=
  match xy, yz with
  | Lt, Gt | Gt, Lt => true
  | Eq, known | known, _ => same_comparison known xz
  end.

Definition for_both (test : bool -> bool) : bool := if test false then test true else false.

Definition mirrors (long : bool) (r s : int) : bool :=
  for_both (fun e => for_both (fun f => same_comparison (signature long s f e) (CompOpp (signature long r e f)))).

Definition composes (long : bool) (r s t : int) : bool :=
  for_both (fun e => for_both (fun f => for_both (fun g =>
    can_follow (signature long r e f) (signature long s f g) (signature long t e g)))).

Definition endpoint_calculus (long : bool) : calculus :=
  let count := base_count long in
  let bases := upto count in
  let converses := tabulate count (fun r => hd 0 (filter (mirrors long r) bases)) 0 in
  let row r := tabulate count (fun s => filter (composes long r s) bases) bases in
  let compositions := tabulate count row (make 0 bases) in
  {| size := count; identity := number equals; converse := get converses;
     compose := fun r s => compositions.[r].[s] |}.

Definition interval_calculus : calculus := endpoint_calculus true.
Definition point_calculus : calculus := endpoint_calculus false.

(** Allen's table has 409 entries, so the test by endpoints lets none through that cannot occur. *)
Example composition_is_exact :
  List.length (flat_map (fun r => flat_map (compose interval_calculus r) (upto 13)) (upto 13)) = 409%nat.
Proof. vm_compute. reflexivity. Qed.

(** The variables lie at [endpoint], and [relation] gives the base relations that this makes. *)
Definition laid_out (long : bool) (relation : variable -> variable -> int) (endpoint : variable -> bool -> moment) :=
  forall a b, (relation a b <? base_count long) = true /\
    forall e f, signature long (relation a b) e f = compare_moments (endpoint a e) (endpoint b f).

Lemma compare_moments_refl x : compare_moments x x = Eq.
Proof. destruct x; simpl; trivial. now apply Qeq_alt. Qed.

Lemma compare_moments_opposite x y : compare_moments y x = CompOpp (compare_moments x y).
Proof. destruct x, y; simpl; auto using Qcompare_antisym. Qed.

Lemma compare_moments_follows x y z :
  can_follow (compare_moments x y) (compare_moments y z) (compare_moments x z) = true.
Proof. destruct x, y, z; simpl; compare_rationals; trivial; exfalso; lra. Qed.

Lemma for_both_intro test : (forall e, test e = true) -> for_both test = true.
Proof. intros H. unfold for_both. now rewrite !H. Qed.

Lemma converse_is_the_mirror long r s : (r <? base_count long) = true -> (s <? base_count long) = true ->
  mirrors long r s = true -> s = converse (endpoint_calculus long) r /\ (r = s -> r = number equals).
Proof.
  intros Hr Hs Hmirrors.
  assert (H : let converse := converse (endpoint_calculus long) in let bases := upto (base_count long) in
    forallb (fun r => forallb (fun s =>
      implb (mirrors long r s) ((s =? converse r) && implb (r =? s) (r =? number equals))) bases) bases = true)
    by (destruct long; vm_compute; reflexivity).
  pose proof (all_upto _ _ _ (all_upto _ _ _ H Hr) Hs) as Hfound. cbv beta in Hfound.
  rewrite Hmirrors in Hfound. apply andb_prop in Hfound as [Hconverse Hself].
  split; [now apply eqb_correct|]. intros <-. rewrite eqb_refl in Hself. now apply eqb_correct.
Qed.

Lemma laid_out_obeys long relation endpoint :
  laid_out long relation endpoint -> obeys (endpoint_calculus long) relation.
Proof.
  intros H.
  assert (Hmirror : forall a b, mirrors long (relation a b) (relation b a) = true).
  { intros a b. repeat (apply for_both_intro; intro).
    rewrite !(proj2 (H _ _)), <- compare_moments_opposite. now destruct (compare_moments _ _). }
  intros a b c. split; [apply H|]. split; [|split].
  - now apply (converse_is_the_mirror long (relation a a) (relation a a)); try apply H.
  - apply converse_is_the_mirror; trivial; apply H.
  - assert (In (relation a c) (upto (base_count long))) by apply In_upto, H.
    cbn [endpoint_calculus compose]. rewrite get_tabulate. destruct (_ <? length _); [|now rewrite get_make].
    rewrite get_tabulate. destruct (_ <? length _); trivial. apply filter_In. split; trivial.
    repeat (apply for_both_intro; intro). rewrite !(proj2 (H _ _)). apply compare_moments_follows.
Qed.
