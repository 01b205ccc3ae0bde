(** Sets of any number of base relations, as lists of integers with 32 relations in each. *)
From Qcn Require Import Basics Spec Labels LabelSets.

Definition words := list int.

Fixpoint holds_base (label : words) (r : int) : bool :=
  match label with [] => false | word :: rest => if r <? 32 then bit word r else holds_base rest (r - 32) end.

Fixpoint unite (x y : words) : words :=
  match x, y with a :: x', b :: y' => a lor b :: unite x' y' | [], _ => y | _, [] => x end.

Fixpoint intersect (x y : words) : words :=
  match x, y with a :: x', b :: y' => a land b :: intersect x' y' | _, _ => [] end.

Fixpoint subtract (x y : words) : words :=
  match x, y with a :: x', b :: y' => a lxor (a land b) :: subtract x' y' | _, _ => x end.

(** [room] is a set that has [r]. It only bounds the recursion. *)
Fixpoint single (room : words) (r : int) : words :=
  match room with [] => [] | _ :: rest => if r <? 32 then [1 << r] else 0 :: single rest (r - 32) end.

Definition unite_all (f : int -> words) (relations : list int) : words :=
  fold_left (fun united r => unite united (f r)) relations [].

Definition room_for (tables : calculus) : words := map (fun _ => max_int) (upto (size tables >> 5 + 1)).
Definition has_room (tables : calculus) : bool := forallb (holds_base (room_for tables)) (upto (size tables)).

Definition make_wide_sets (tables : calculus) : label_sets words :=
  let bases := upto (size tables) in
  let set_of := unite_all (single (room_for tables)) in
  let all := set_of bases in
  let converses := tabulate (size tables) (fun r => set_of [converse tables r]) all in
  let row r := tabulate (size tables) (fun s => set_of (compose tables r s)) all in
  let rows := tabulate (size tables) row (make 0 all) in
  {| every := all; only_identity := set_of [identity tables]; of_list := set_of; meet := intersect;
     others := subtract all; is_empty := forallb (fun word => word =? 0);
     turned x := unite_all (get converses) (filter (holds_base x) bases);
     composed x y :=
       let seconds := filter (holds_base y) bases in
       unite_all (fun r => unite_all (get rows.[r]) seconds) (filter (holds_base x) bases) |}.

Definition wide_sets : calculus -> label_sets words := remembering make_wide_sets.

Lemma holds_unite x : forall y r, holds_base (unite x y) r = holds_base x r || holds_base y r.
Proof.
  induction x as [|a x IH]; intros [|b y] r; cbn [unite holds_base]; rewrite ?orb_false_r; trivial.
  destruct (r <? 32); [apply lor_spec | apply IH].
Qed.

Lemma holds_intersect x : forall y r, holds_base (intersect x y) r = holds_base x r && holds_base y r.
Proof.
  induction x as [|a x IH]; intros [|b y] r; cbn [intersect holds_base]; rewrite ?andb_false_r; trivial.
  destruct (r <? 32); [apply land_spec | apply IH].
Qed.

Lemma holds_subtract x : forall y r, holds_base y r = false -> holds_base (subtract x y) r = holds_base x r.
Proof.
  induction x as [|a x IH]; intros [|b y] r; cbn [subtract holds_base]; trivial.
  destruct (r <? 32); [|apply IH]. intros H. now rewrite lxor_spec, land_spec, H, andb_false_r, xorb_false_r.
Qed.

Lemma holds_single room : forall r, holds_base room r = true -> holds_base (single room r) r = true.
Proof.
  induction room as [|word room IH]; intros r; cbn [single holds_base]; trivial.
  destruct (r <? 32) eqn:Hlow; cbn [holds_base]; rewrite Hlow; [intros _ | apply IH].
  revert Hlow. now apply (all_upto (fun r => bit (1 << r) r)).
Qed.

Lemma holds_unite_all f relations r t :
  In r relations -> holds_base (f r) t = true -> holds_base (unite_all f relations) t = true.
Proof.
  unfold unite_all. intros Hin Hholds. induction relations as [|s relations IH] using rev_ind; [easy|].
  rewrite fold_left_app. cbn [fold_left]. rewrite holds_unite, orb_true_iff.
  apply in_app_or in Hin as [Hin|[->|[]]]; auto.
Qed.

Lemma holds_not_empty x : forall r, holds_base x r = true -> forallb (fun word => word =? 0) x = false.
Proof.
  induction x as [|word x IH]; intros r; cbn [holds_base forallb]; [easy|].
  destruct (equalP word 0) as [->|]; trivial. destruct (r <? 32); [now rewrite bit_0 | apply IH].
Qed.

Lemma wide_sets_keep tables relation : has_room tables = true -> obeys tables relation ->
  keeps (wide_sets tables) holds_base relation.
Proof.
  intros Hroom Hobeyed.
  assert (Hbase : forall a b, In (relation a b) (upto (size tables))) by (intros; apply In_upto, (Hobeyed a b b)).
  assert (Hlist : forall list a b, In (relation a b) list ->
            holds_base (unite_all (single (room_for tables)) list) (relation a b) = true).
  { intros list a b Hin. apply holds_unite_all with (relation a b); trivial.
    apply holds_single, (all_upto _ _ _ Hroom), In_upto, Hbase. }
  assert (Hmember : forall x a b, holds_base x (relation a b) = true ->
            In (relation a b) (filter (holds_base x) (upto (size tables)))) by (intros; now apply filter_In).
  unfold wide_sets, remembering, make_wide_sets.
  split; cbn [every only_identity of_list meet others is_empty turned composed]; auto.
  - intros a. apply Hlist. left. symmetry. apply (Hobeyed a a a).
  - intros x y r Hx Hy. now rewrite holds_intersect, Hx.
  - intros x a b Hx. rewrite holds_subtract; auto.
  - intros x. apply holds_not_empty.
  - intros x a b Hx. apply holds_unite_all with (relation a b); auto.
    rewrite get_tabulate. destruct (_ <? length _); auto. apply Hlist. left. symmetry. apply (Hobeyed a b b).
  - intros x y a b c Hx Hy. apply holds_unite_all with (relation a b); auto.
    apply holds_unite_all with (relation b c); auto.
    rewrite get_tabulate. destruct (_ <? length _); [|rewrite get_make; auto].
    rewrite get_tabulate. destruct (_ <? length _); auto. apply Hlist, Hobeyed.
Qed.
