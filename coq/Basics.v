(** Lists and arrays of machine integers. A function that meets long lists is tail recursive, for OCaml's stack. *)
From Coq Require Export Bool List ZArith Lia Uint63 PArray ZifyBool ZifyUint63.
Export ListNotations.
#[global] Open Scope list_scope.
#[global] Open Scope uint63_scope.

(** Splits a hypothesis about booleans into its parts. *)
Ltac booleans :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H; destruct H
  | H : (_ =? _) = true |- _ => apply eqb_correct in H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : forallb _ _ = true |- _ => rewrite forallb_forall in H
  end.

Lemma equalP a b : reflect (a = b) (a =? b).
Proof. apply iff_reflect. symmetry. apply eqb_spec. Qed.

Fixpoint member (x : int) (list : list int) : bool :=
  match list with [] => false | first :: rest => if x =? first then true else member x rest end.

Lemma member_In x list : member x list = true <-> In x list.
Proof.
  induction list as [|first rest IH]; simpl; [easy|].
  destruct (equalP x first); intuition congruence.
Qed.

Lemma fold_left_invariant {A B} (P : A -> Prop) (f : A -> B -> A) list :
  (forall a b, In b list -> P a -> P (f a b)) -> forall a, P a -> P (fold_left f list a).
Proof. induction list; simpl; auto. Qed.

(** The numbers below [n], in order. *)
Definition upto (n : int) : list int :=
  snd (N.iter (Z.to_N (to_Z n)) (fun '(i, later) => (i - 1, i - 1 :: later)) (n, [])).

Lemma In_upto i n : In i (upto n) <-> (i <? n) = true.
Proof.
  unfold upto. set (step := fun '(i, later) => _).
  assert (H : forall k, (Z.of_N k <= to_Z n)%Z -> let '(least, list) := N.iter k step (n, []) in
            (to_Z least = to_Z n - Z.of_N k /\ (In i list <-> to_Z least <= to_Z i < to_Z n))%Z).
  { induction k as [|k IH] using N.peano_ind; intros Hk; [simpl; lia|].
    rewrite N.iter_succ. destruct (N.iter k step (n, [])) as [least list]. destruct IH as [Hleast IH]; [lia|].
    cbn [step In]. rewrite IH. lia. }
  specialize (H (Z.to_N (to_Z n))). destruct (N.iter _ _ _) as [least list].
  destruct H as [Hleast H]; [lia|]. cbn [snd]. rewrite H. lia.
Qed.

Lemma all_upto f n i : forallb f (upto n) = true -> (i <? n) = true -> f i = true.
Proof. rewrite forallb_forall, <- In_upto. auto. Qed.

Definition tabulate {A} (n : int) (f : int -> A) (beyond : A) : array A :=
  fold_left (fun array i => array.[i <- f i]) (upto n) (make n beyond).

Lemma get_tabulate {A} n (f : int -> A) beyond i :
  (tabulate n f beyond).[i] = if i <? length (tabulate n f beyond) then f i else beyond.
Proof.
  unfold tabulate. set (fill := fold_left _).
  assert (H : forall list array, length (fill list array) = length array /\ default (fill list array) = default array /\
            ((i <? length array) = true -> In i list \/ array.[i] = f i -> (fill list array).[i] = f i)).
  { induction list as [|j list IH]; intros array; simpl; [tauto|].
    destruct (IH array.[j <- f j]) as (-> & -> & IHi). rewrite length_set, default_set in *.
    repeat split. intros Hi Hin. apply IHi; trivial.
    destruct (equalP j i) as [->|]; [rewrite get_set_same | rewrite get_set_other]; tauto. }
  destruct (H (upto n) (make n beyond)) as (Hlength & Hdefault & Hget).
  destruct (i <? length (fill _ _)) eqn:Hi.
  - rewrite Hlength in Hi. apply Hget; trivial. left. apply In_upto.
    rewrite length_make in Hi. destruct (n <=? max_length) eqn:?; lia.
  - now rewrite get_out_of_bounds, Hdefault, default_make.
Qed.
