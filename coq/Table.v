(** Persistent hash tables whose keys are pairs of machine integers. *)
From Qcn Require Import Basics.

Inductive bucket (A : Type) := Nil | Entry (a b : int) (value : A) (rest : bucket A).
Arguments Nil {A}.
Arguments Entry {A}.

Record table (A : Type) := { mask : int; count : int; buckets : array (bucket A) }.
Arguments mask {A}.
Arguments count {A}.
Arguments buckets {A}.

Definition hash (a b : int) : int := a * 2654435761 + b.

(** An array has fewer than 2^22 cells. *)
Definition widest_mask : int := 0x1fffff.

Section Operations.
  Context {A : Type}.

  Fixpoint find (a b : int) (entries : bucket A) : option A :=
    match entries with
    | Nil => None
    | Entry c d value rest => if (a =? c) && (b =? d) then Some value else find a b rest
    end.

  Fixpoint keep (test : int -> int -> bool) (entries : bucket A) : bucket A :=
    match entries with
    | Nil => Nil
    | Entry c d value rest => if test c d then Entry c d value (keep test rest) else keep test rest
    end.

  Fixpoint all_entries (test : int -> int -> A -> bool) (entries : bucket A) : bool :=
    match entries with Nil => true | Entry a b value rest => test a b value && all_entries test rest end.

  Definition with_room (wanted : int) : table A :=
    let mask := (max_int >> head0 wanted) land widest_mask in
    {| mask := mask; count := 0; buckets := make (mask + 1) Nil |}.

  Definition lookup (t : table A) (a b : int) : option A := find a b (buckets t).[hash a b land mask t].

  (** It never grows the table, and so suits changes that are soon taken back. *)
  Definition put (t : table A) (a b : int) (value : A) : table A :=
    let i := hash a b land mask t in
    let old := (buckets t).[i] in
    {| mask := mask t;
       count := if find a b old then count t else count t + 1;
       buckets := (buckets t).[i <- Entry a b value (keep (fun c d => negb ((a =? c) && (b =? d))) old)] |}.

  Definition grown (t : table A) : table A :=
    if (mask t <? count t) && (mask t <? widest_mask) then
      let wider := (mask t << 2 lor 3) land widest_mask lor mask t in
      let cell i := keep (fun a b => hash a b land wider =? i) (buckets t).[i land mask t] in
      let cells := tabulate (wider + 1) cell Nil in
      if wider <? length cells then {| mask := wider; count := count t; buckets := cells |} else t
    else t.

  Definition insert (t : table A) (a b : int) (value : A) : table A := put (grown t) a b value.

  Definition all (test : int -> int -> A -> bool) (t : table A) : bool :=
    all_entries test (default (buckets t)) &&
    forallb (fun i => all_entries test (buckets t).[i]) (upto (length (buckets t))).

  Definition well_sized (t : table A) : Prop := (mask t <? length (buckets t)) = true.

  Definition Every (P : int -> int -> A -> Prop) (t : table A) : Prop :=
    well_sized t /\ forall a b value, lookup t a b = Some value -> P a b value.

  Lemma land_at_most x y : (x land y <=? y) = true.
  Proof.
    replace y with (y lor (x land y)) at 2; [apply lor_le|].
    apply bit_ext. intros n. rewrite lor_spec, land_spec. now destruct (bit x n), (bit y n).
  Qed.

  Lemma find_keep test a b entries : test a b = true -> find a b (keep test entries) = find a b entries.
  Proof.
    intros H. induction entries as [|c d value rest IH]; simpl; trivial.
    destruct (test c d) eqn:?; simpl; destruct ((a =? c) && (b =? d)) eqn:?; booleans; congruence.
  Qed.

  Lemma with_room_spec wanted : well_sized (with_room wanted) /\ forall a b, lookup (with_room wanted) a b = None.
  Proof.
    unfold well_sized, lookup, with_room. cbn [mask buckets]. split; [|intros; now rewrite get_make].
    rewrite length_make. generalize (land_at_most (max_int >> head0 wanted) widest_mask).
    generalize ((max_int >> head0 wanted) land widest_mask). intros m.
    change max_length with 4194303. unfold widest_mask. destruct (m + 1 <=? _) eqn:?; lia.
  Qed.

  Lemma put_spec t a b value : well_sized t -> well_sized (put t a b value) /\
    forall c d, lookup (put t a b value) c d = if (c =? a) && (d =? b) then Some value else lookup t c d.
  Proof.
    unfold well_sized, lookup, put. cbn [mask buckets]. rewrite length_set. split; trivial. intros c d.
    destruct (equalP (hash a b land mask t) (hash c d land mask t)) as [<-|Hother].
    - rewrite get_set_same.
      + cbn [find]. destruct ((c =? a) && (d =? b)) eqn:?; trivial. apply find_keep. lia.
      + generalize (land_at_most (hash a b) (mask t)). generalize (hash a b land mask t). lia.
    - rewrite get_set_other; trivial. destruct ((c =? a) && (d =? b)) eqn:?; booleans; congruence.
  Qed.

  Lemma grown_spec t : well_sized t -> well_sized (grown t) /\ forall a b, lookup (grown t) a b = lookup t a b.
  Proof.
    intros H. unfold grown. destruct (_ && _); [|easy].
    generalize ((mask t << 2 lor 3) land widest_mask). intros more. cbv zeta.
    destruct (_ <? length _) eqn:Hfits; [|easy]. split; [exact Hfits|]. intros a b.
    unfold lookup. cbn [mask buckets]. rewrite get_tabulate.
    replace (hash a b land _ <? _) with true.
    - rewrite find_keep by apply eqb_refl. do 2 f_equal. apply bit_ext. intros n.
      rewrite !land_spec, lor_spec. now destruct (bit (hash a b) n), (bit more n), (bit (mask t) n).
    - symmetry. apply ltb_spec. apply ltb_spec in Hfits.
      eapply Z.le_lt_trans; [apply leb_spec, land_at_most | exact Hfits].
  Qed.

  Lemma insert_spec t a b value : well_sized t -> well_sized (insert t a b value) /\
    forall c d, lookup (insert t a b value) c d = if (c =? a) && (d =? b) then Some value else lookup t c d.
  Proof.
    intros [Hsized Hsame]%grown_spec. destruct (put_spec _ a b value Hsized) as [? Hput].
    split; trivial. intros. unfold insert. now rewrite Hput, Hsame.
  Qed.

  Lemma all_lookup test t a b value : all test t = true -> lookup t a b = Some value -> test a b value = true.
  Proof.
    unfold all, lookup. intros [Hdefault Hcells]%andb_prop. set (i := hash a b land mask t).
    assert (H : all_entries test (buckets t).[i] = true).
    { destruct (i <? length (buckets t)) eqn:Hi; [exact (all_upto _ _ _ Hcells Hi) | now rewrite get_out_of_bounds]. }
    induction (buckets t).[i] as [|c d other rest IH]; simpl in *; [easy|].
    destruct ((a =? c) && (b =? d)) eqn:?; booleans; [congruence | auto].
  Qed.

  Lemma Every_with_room P wanted : Every P (with_room wanted).
  Proof. destruct (with_room_spec wanted) as [? H]. split; trivial. intros a b value. now rewrite H. Qed.

  Lemma Every_put (P : int -> int -> A -> Prop) t a b value : Every P t -> P a b value -> Every P (put t a b value).
  Proof.
    intros [Hsized Hold] Hnew. destruct (put_spec t a b value Hsized) as [? H]. split; trivial.
    intros c d found. rewrite H. destruct ((c =? a) && (d =? b)) eqn:?; booleans; [congruence | auto].
  Qed.

  Lemma Every_grown P t : Every P t -> Every P (grown t).
  Proof. intros [[? H]%grown_spec Hold]. split; trivial. intros a b value. rewrite H. auto. Qed.

  Lemma Every_insert (P : int -> int -> A -> Prop) t a b value :
    Every P t -> P a b value -> Every P (insert t a b value).
  Proof. intros. apply Every_put; auto using Every_grown. Qed.
End Operations.

(** A table that is asked by one number. *)
Notation "t @ key" := (lookup t 0 key) (at level 20, key at level 9).

Definition set_of (list : list int) : table unit := fold_left (fun t x => insert t 0 x tt) list (with_room 4).
Definition has (set : table unit) (x : int) : bool := if set @ x then true else false.

Lemma has_set_of list x : has (set_of list) x = true <-> In x list.
Proof.
  enough (H : well_sized (set_of list) /\ (has (set_of list) x = true <-> In x list)) by apply H.
  unfold set_of, has. induction list as [|y list [Hsized IH]] using rev_ind.
  - destruct (@with_room_spec unit 4) as [? H]. cbn [fold_left]. now rewrite H.
  - rewrite fold_left_app, in_app_iff. cbn [fold_left In].
    destruct (insert_spec _ 0 y tt Hsized) as [? H]. split; trivial.
    rewrite H, eqb_refl, <- IH. destruct (equalP x y); simpl; intuition congruence.
Qed.
