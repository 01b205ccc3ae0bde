(** What a refutation by cases needs of sets of base relations, and the sets of up to 16 that fit one integer. *)
From Qcn Require Import Basics Spec Labels.

Record label_sets (L : Type) := {
  every : L;
  only_identity : L;
  of_list : list int -> L;
  meet : L -> L -> L;
  others : L -> L;
  is_empty : L -> bool;
  turned : L -> L;
  composed : L -> L -> L
}.
Arguments every {L}.
Arguments only_identity {L}.
Arguments of_list {L}.
Arguments meet {L}.
Arguments others {L}.
Arguments is_empty {L}.
Arguments turned {L}.
Arguments composed {L}.

(** No operation loses the relation that holds in the model. [has] says what a set contains. *)
Record keeps {L} (sets : label_sets L) (has : L -> int -> bool) (relation : variable -> variable -> int) : Prop := {
  every_keeps : forall a b, has (every sets) (relation a b) = true;
  identity_keeps : forall a, has (only_identity sets) (relation a a) = true;
  of_list_keeps : forall list a b, In (relation a b) list -> has (of_list sets list) (relation a b) = true;
  meet_keeps : forall x y r, has x r = true -> has y r = true -> has (meet sets x y) r = true;
  others_keeps : forall x a b, has x (relation a b) = false -> has (others sets x) (relation a b) = true;
  empty_has_none : forall x r, has x r = true -> is_empty sets x = false;
  turned_keeps : forall x a b, has x (relation a b) = true -> has (turned sets x) (relation b a) = true;
  composed_keeps : forall x y a b c, has x (relation a b) = true -> has y (relation b c) = true ->
    has (composed sets x y) (relation a c) = true
}.

Definition narrow_sets (algebra : algebra) : label_sets int :=
  {| every := universal algebra; only_identity := same algebra; of_list := label_of; meet x y := x land y;
     others x := universal algebra lxor x; is_empty x := x =? 0; turned := converse_label algebra;
     composed := compose_labels algebra |}.

Lemma narrow_sets_keep tables relation : is_narrow tables = true -> obeys tables relation ->
  keeps (narrow_sets (algebra_of tables)) bit relation.
Proof.
  intros Hnarrow Hobeyed. split; cbn [narrow_sets every only_identity of_list meet others is_empty turned composed].
  - now apply universal_sound.
  - now apply same_sound.
  - now apply (label_of_sound tables).
  - intros x y r Hx Hy. now rewrite land_spec, Hx.
  - intros x a b Hx. now rewrite lxor_spec, universal_sound, Hx.
  - intros x r Hx. destruct (equalP x 0) as [->|]; trivial. now rewrite bit_0 in Hx.
  - now apply converse_sound.
  - now apply compose_sound.
Qed.
