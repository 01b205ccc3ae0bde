(** Intervals that share no time, all between the same two bounds, cannot last longer together than lies between
    those. *)
From Coq Require Import QArith Lqa.
From Qcn Require Import Steps Amounts Literals CycleChecker Arcs.

(** An interval, and its least length. *)
Definition task : Type := variable * Q.

Fixpoint tasks_of (reference : point) (first last : Q) (c : clause) : result (list task) :=
  match c with
  | [] => Ok []
  | l :: m :: n :: rest =>
      let v := fst (head (denied l)) in
      let length := least (denied m) in
      require implies (denied l) (Build_arc reference (v, false) first false) &&
              implies (denied m) (Build_arc (v, false) (v, true) length false) &&
              implies (denied n) (Build_arc (v, true) reference last false)
        else "an interval of the sum is not within the bounds of the first";
      let* others := tasks_of reference first last rest in Ok ((v, length) :: others)
  | _ => Rejected "a sum needs three literals for each interval"
  end.

Definition total (tasks : list task) : Q := fold_right (fun each sum => Qred (snd each + sum)) 0%Q tasks.

Section Checker.
  Variable are_apart : variable -> variable -> bool.

  Fixpoint all_apart (tasks : list task) : bool :=
    match tasks with
    | [] => true
    | first :: rest => forallb (fun other => are_apart (fst first) (fst other)) rest && all_apart rest
    end.

  Definition check_sum (c : clause) : result unit :=
    match c with
    | l :: _ :: n :: _ =>
        let* tasks := tasks_of (tail (denied l)) (least (denied l)) (least (denied n)) c in
        require all_apart tasks else "no constraint keeps two intervals of the sum apart";
        require is_less 0 (least (denied l) + total tasks + least (denied n)) else "the intervals of the sum fit";
        Ok tt
    | _ => Rejected "a sum needs three literals for each interval"
    end.

  Variable place : variable -> span.
  Hypothesis ordered : forall v, (start (place v) <= finish (place v))%Q.
  Hypothesis apart_sound : forall a b, are_apart a b = true ->
    (finish (place a) <= start (place b) \/ finish (place b) <= start (place a))%Q.

  Definition fits (low high : Q) (each : task) : Prop :=
    let x := place (fst each) in (low <= start x /\ snd each <= finish x - start x /\ finish x <= high)%Q.

  Lemma total_cons each tasks : (total (each :: tasks) == snd each + total tasks)%Q.
  Proof. apply Qred_correct. Qed.

  Lemma total_split (p q : task -> bool) tasks :
    (total (filter p tasks) ==
     total (filter (fun x => p x && q x) tasks) + total (filter (fun x => p x && negb (q x)) tasks))%Q.
  Proof.
    induction tasks as [|x rest IH]; cbn [filter]; [reflexivity|].
    destruct (p x), (q x); cbn [andb negb]; rewrite ?total_cons; lra.
  Qed.

  (** The first task parts the others into those before it and those after it. *)
  Lemma packing tasks : all_apart tasks = true -> forall (p : task -> bool) low high, (low <= high)%Q ->
    (forall each, In each tasks -> p each = true -> fits low high each) -> (total (filter p tasks) <= high - low)%Q.
  Proof.
    induction tasks as [|x rest IH]; cbn [filter all_apart]; intros Hapart p low high Hroom Hfits; [cbn; lra|].
    apply andb_prop in Hapart as [Hx Hrest]. rewrite forallb_forall in Hx. specialize (IH Hrest).
    destruct (p x) eqn:Hp; [|auto with datatypes]. destruct (Hfits x (or_introl eq_refl) Hp) as (? & ? & ?).
    set (q (y : task) := Qle_bool (finish (place (fst y))) (start (place (fst x)))).
    rewrite total_cons, (total_split p q).
    enough (total (filter (fun y => p y && q y) rest) <= start (place (fst x)) - low /\
            total (filter (fun y => p y && negb (q y)) rest) <= high - finish (place (fst x)))%Q by lra.
    split; apply IH; trivial; intros y Hin [Hy Hq]%andb_prop; destruct (Hfits y (or_intror Hin) Hy) as (? & ? & ?);
      unfold q in Hq; destruct (is_at_mostP (finish (place (fst y))) (start (place (fst x)))); try easy.
    destruct (apart_sound _ _ (Hx y Hin)); now repeat split.
  Qed.

  Lemma tasks_fit reference first last tasks : forall c, tasks_of reference first last c = Ok tasks ->
    (forall l, In l c -> truth place l = false) ->
    Forall (fits (time_at place reference + first) (time_at place reference - last)) tasks.
  Proof.
    induction tasks as [|x others IH]; intros c H Hfalse; [constructor|].
    destruct c as [|l [|m [|n rest]]]; try easy. cbn [tasks_of] in H. required H Hbounds.
    destruct (tasks_of _ _ _ rest) eqn:Hrest; [|easy]. injection H as <- ->.
    constructor; [|apply (IH _ Hrest); auto with datatypes].
    apply andb_prop in Hbounds as [[Hl Hm]%andb_prop Hn].
    apply (implies_sound place) in Hl, Hm, Hn; auto using denied_holds with datatypes.
    revert Hl Hm Hn. generalize (fst (head (denied l))), (least (denied m)). intros v length.
    unfold arc_holds, fits. cbn [is_strict least head tail fst snd].
    change (time_at place (v, false)) with (start (place v)). change (time_at place (v, true)) with (finish (place v)). lra.
  Qed.

  Lemma check_sum_sound c : check_sum c = Ok tt -> is_true_by (truth place) c.
  Proof.
    intros H. apply true_unless_all_false. intros Hfalse. unfold check_sum in H.
    destruct c as [|l [|m [|n rest]]]; try easy. destruct (tasks_of _ _ _ _) as [tasks|] eqn:Htasks; [|easy].
    required H Hapart. required H Hsum. pose proof (tasks_fit _ _ _ _ _ Htasks Hfalse) as Hfit.
    destruct (is_lessP 0 (least (denied l) + total tasks + least (denied n))); [|easy].
    set (low := (time_at _ _ + _)%Q) in Hfit. set (high := (time_at _ _ - _)%Q) in Hfit.
    assert (Hroom : (low <= high)%Q).
    { destruct Hfit as [|x ? (? & ? & ?)]; [cbn [tasks_of] in Htasks; now accepted Htasks|]. specialize (ordered (fst x)). lra. }
    rewrite Forall_forall in Hfit. pose proof (packing _ Hapart (fun _ => true) _ _ Hroom (fun x Hx _ => Hfit x Hx)) as Hpack.
    replace (filter _ tasks) with tasks in Hpack by (clear; induction tasks; cbn; congruence). unfold low, high in Hpack. lra.
  Qed.
End Checker.
