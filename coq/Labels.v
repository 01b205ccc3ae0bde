(** Sets of up to 16 base relations as the bits of an integer. Converse and composition are looked up by bytes. *)
From Qcn Require Import Basics Spec.

Definition is_narrow (tables : calculus) : bool := size tables <=? 16.

Definition union_over (f : int -> int) (relations : list int) : int := fold_left (fun u r => u lor f r) relations 0.
Definition label_of (relations : list int) : int := union_over (fun r => 1 << r) relations.
Definition members (bases : list int) (label : int) : list int := filter (bit label) bases.

(** A function's values for each low byte of a label, and for each high byte. *)
Record by_byte (A : Type) := { low : array A; high : array A }.
Arguments low {A}.
Arguments high {A}.

Definition tabulate_bytes {A} (size : int) (f : int -> A) (beyond : A) : by_byte A :=
  {| low := tabulate (if size <? 8 then 1 << size else 256) f beyond;
     high := tabulate (1 << size >> 8 + 1) (fun byte => f (byte << 8)) beyond |}.

Definition image (table : by_byte int) (label : int) : int :=
  (low table).[label land 255] lor (high table).[label >> 8].

Record algebra := { universal : int; same : int; converses : by_byte int; compositions : by_byte (by_byte int) }.

Definition image_table (size : int) (bases : list int) (f : int -> int) : by_byte int :=
  let images := tabulate size f max_int in
  tabulate_bytes size (fun label => union_over (get images) (members bases label)) max_int.

Definition make_algebra (tables : calculus) : algebra :=
  let bases := upto (size tables) in
  let after label := image_table (size tables) bases
    (fun s => union_over (fun r => label_of (compose tables r s)) (members bases label)) in
  {| universal := label_of bases;
     same := label_of [identity tables];
     converses := image_table (size tables) bases (fun r => label_of [converse tables r]);
     compositions := tabulate_bytes (size tables) after {| low := make 0 max_int; high := make 0 max_int |} |}.

(** Extraction makes this keep its last result, since a file's networks mostly share their calculus. *)
Definition remembering {A B} (f : A -> B) : A -> B := f.
Definition algebra_of : calculus -> algebra := remembering make_algebra.

Definition converse_label (algebra : algebra) (label : int) : int := image (converses algebra) label.

Definition compose_labels (algebra : algebra) (left right : int) : int :=
  image (low (compositions algebra)).[left land 255] right lor image (high (compositions algebra)).[left >> 8] right.

Lemma bit_union_over f relations r t : In r relations -> bit (f r) t = true -> bit (union_over f relations) t = true.
Proof.
  unfold union_over. intros Hin Hbit. induction relations as [|s relations IH] using rev_ind; [easy|].
  rewrite fold_left_app. cbn [fold_left]. rewrite lor_spec, orb_true_iff.
  apply in_app_or in Hin as [|[->|[]]]; auto.
Qed.

Lemma bit_max_int r : (r <? 16) = true -> bit max_int r = true.
Proof. now apply (all_upto (bit max_int)). Qed.

Lemma bit_label_of relations r : (r <? 16) = true -> In r relations -> bit (label_of relations) r = true.
Proof.
  intros Hr Hin. apply bit_union_over with r; trivial. revert Hr. now apply (all_upto (fun r => bit (1 << r) r)).
Qed.

Lemma bit_in_a_byte label r : (r <? 16) = true -> bit label r = true ->
  bit (label land 255) r = true \/ bit (label >> 8 << 8) r = true.
Proof.
  intros Hr Hbit. destruct (r <? 8) eqn:Hlow.
  - left. rewrite land_spec, Hbit. revert Hlow. now apply (all_upto (bit 255)).
  - right. rewrite bit_lsl, bit_lsr, Hlow. unfold digits.
    replace (63 <=? r) with false by lia. replace (8 + (r - 8)) with r by lia.
    now replace (r - 8 <=? r) with true by lia.
Qed.

Lemma tabulate_bytes_spec {A} (P : A -> Prop) size f beyond label r :
  (r <? 16) = true -> bit label r = true -> P beyond -> (forall part, bit part r = true -> P (f part)) ->
  P (low (tabulate_bytes size f beyond)).[label land 255] \/ P (high (tabulate_bytes size f beyond)).[label >> 8].
Proof.
  intros Hr Hbit Hbeyond Hf. cbn [tabulate_bytes low high]. rewrite !get_tabulate.
  destruct (bit_in_a_byte label r Hr Hbit); [left | right]; destruct (_ <? length _); auto.
Qed.

Lemma image_table_spec size f label r t : (size <=? 16) = true -> (r <? size) = true -> (t <? size) = true ->
  bit label r = true -> bit (f r) t = true -> bit (image (image_table size (upto size) f) label) t = true.
Proof.
  intros Hsize Hr Ht Hbit Hf. assert (bit max_int t = true) by (apply bit_max_int; lia).
  unfold image, image_table. rewrite lor_spec, orb_true_iff.
  apply (tabulate_bytes_spec (fun found => bit found t = true)) with r; trivial; [clear -Hsize Hr; lia|].
  intros part Hpart. apply bit_union_over with r.
  - apply filter_In. now rewrite In_upto.
  - rewrite get_tabulate. now destruct (r <? length _).
Qed.

Section InAModel.
  Variables (tables : calculus) (relation : variable -> variable -> int).
  Hypothesis narrow : is_narrow tables = true.
  Hypothesis obeyed : obeys tables relation.

  Lemma relation_is_base a b : (relation a b <? size tables) = true.
  Proof. apply (obeyed a b b). Qed.

  Lemma relation_is_small a b : (relation a b <? 16) = true.
  Proof. generalize (relation_is_base a b) narrow. unfold is_narrow. lia. Qed.

  Lemma label_of_sound relations a b : In (relation a b) relations -> bit (label_of relations) (relation a b) = true.
  Proof. apply bit_label_of, relation_is_small. Qed.

  Lemma universal_sound a b : bit (universal (algebra_of tables)) (relation a b) = true.
  Proof. apply label_of_sound, In_upto, relation_is_base. Qed.

  Lemma same_sound a : bit (same (algebra_of tables)) (relation a a) = true.
  Proof. apply label_of_sound. left. symmetry. apply (obeyed a a a). Qed.

  Lemma converse_sound label a b :
    bit label (relation a b) = true -> bit (converse_label (algebra_of tables) label) (relation b a) = true.
  Proof.
    intros H. apply image_table_spec with (relation a b); auto using relation_is_base.
    apply label_of_sound. left. symmetry. apply (obeyed a b b).
  Qed.

  Lemma compose_sound left right a b c : bit left (relation a b) = true -> bit right (relation b c) = true ->
    bit (compose_labels (algebra_of tables) left right) (relation a c) = true.
  Proof.
    intros Hleft Hright. unfold compose_labels. rewrite lor_spec, orb_true_iff.
    apply (tabulate_bytes_spec (fun row => bit (image row right) (relation a c) = true)) with (relation a b);
      auto using relation_is_small.
    - unfold image. cbn [low high]. now rewrite !get_make, lor_spec, bit_max_int by apply relation_is_small.
    - intros part Hpart. apply image_table_spec with (relation b c); auto using relation_is_base.
      apply bit_union_over with (relation a b).
      + apply filter_In. rewrite In_upto. auto using relation_is_base.
      + apply label_of_sound, obeyed.
  Qed.
End InAModel.
