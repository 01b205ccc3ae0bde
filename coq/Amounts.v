(** Amounts as steps have them, and the labels of a network with gaps. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Basics Spec Relations.

Definition signed (n : int) : Z := if n >> 62 =? 0 then to_Z n else (- to_Z (0 - n))%Z.

(** A decimal is two numbers of one sign: its whole part, and its first 18 places. *)
Definition decimal (whole fraction : int) : Q :=
  if fraction =? 0 then inject_Z (signed whole)
  else Qred (Qmake (signed whole * 1000000000000000000 + signed fraction) 1000000000000000000).

Definition is_less (p q : Q) : bool := negb (Qle_bool q p).

Lemma is_lessP p q : reflect (p < q)%Q (is_less p q).
Proof. apply iff_reflect. unfold is_less. rewrite negb_true_iff, <- not_true_iff_false, Qle_bool_iff. split; lra. Qed.

Lemma is_at_mostP p q : reflect (p <= q)%Q (Qle_bool p q).
Proof. apply iff_reflect. symmetry. apply Qle_bool_iff. Qed.

(** A gap allows every relation. *)
Definition label_of (said : statement) : constraint allen :=
  match said with Link link => link | Gap a _ b _ _ _ => (a, all_allen, b) end.

Definition labels_of (net : measured) : timeline :=
  {| instants := its_instants net; dates := [];
     links := rev' (fold_left (fun done said => label_of said :: done) (statements net) []) |}.

Lemma solves_labels net place : solves_measured net place -> solves (labels_of net) place.
Proof.
  intros (? & ? & _ & Hall). repeat split; trivial; [easy|]. cbn [labels_of links]. unfold rev'. rewrite <- rev_alt.
  apply Forall_rev, fold_left_invariant; [|constructor]. rewrite Forall_forall in Hall.
  intros done said Hsaid%Hall Hdone. constructor; trivial. destruct said as [|a e b f least most]; trivial.
  exists (relation_of (place a) (place b)). split; [|apply relation_of_holds].
  apply is_among_In. now destruct (relation_of _ _).
Qed.
