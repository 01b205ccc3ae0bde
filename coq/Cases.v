(** Refutations by cases. Each pair has a label that holds in every model within the open cases. The tables are
    persistent, so closing a case goes back to the version that was current when it opened. *)
From Qcn Require Import Steps Table LabelSets Problem.

Section AnyLabels.
  Context {L : Type} (sets : label_sets L).

  Record knowledge := {
    labels : table (L * L);  (* from the lower variable to the higher, and back *)
    has_empty_label : bool
  }.

  Record open_case := { outside : knowledge; case_from : variable; case_to : variable; case_part : L }.

  Record case_state := { known : knowledge; open_cases : list open_case }.

  Definition label (k : knowledge) (a b : variable) : L :=
    let forwards := a <=? b in
    match (if forwards then lookup (labels k) a b else lookup (labels k) b a) with
    | Some (up, down) => if forwards then up else down
    | None => if a =? b then only_identity sets else every sets
    end.

  Definition narrow (k : knowledge) (a b : variable) (bound : L) : knowledge :=
    let there := meet sets (label k a b) bound in
    let back := turned sets there in
    {| labels := if a <=? b then put (labels k) a b (there, back) else put (labels k) b a (back, there);
       has_empty_label := has_empty_label k || is_empty sets there |}.

  (* Growth inside a case would be taken back with it, and repeated in the next. *)
  Definition narrowed (state : case_state) (a b : variable) (bound : L) : case_state :=
    let k := narrow (known state) a b bound in
    {| known := if open_cases state then {| labels := grown (labels k); has_empty_label := has_empty_label k |} else k;
       open_cases := open_cases state |}.

  Definition take_case_step (constraints : table (constraint int)) (state : case_state) (given : step) :=
    match given with
    | (Narrow, [a; via; b]) =>
        Ok (narrowed state a b (composed sets (label (known state) a via) (label (known state) via b)))
    | (Cite, [id]) =>
        let? (a, relations, b) := constraints @ id else "the network has no such constraint" in
        Ok (narrowed state a b (of_list sets relations))
    | (OpenCase, a :: b :: relations) =>
        let part := of_list sets relations in
        Ok {| known := narrow (known state) a b part;
              open_cases := {| outside := known state; case_from := a; case_to := b; case_part := part |}
                            :: open_cases state |}
    | (CloseCase, []) =>
        match open_cases state with
        | [] => Rejected "no case is open"
        | last :: earlier =>
            require has_empty_label (known state) else "the case does not reach an empty label";
            Ok (narrowed {| known := outside last; open_cases := earlier |} (case_from last) (case_to last)
                  (others sets (case_part last)))
        end
    | _ => Rejected "expected one of the steps k, n, a and x"
    end.

  Definition no_cases (constraint_count : int) : case_state :=
    {| known := {| labels := with_room (4 * constraint_count + 16); has_empty_label := false |}; open_cases := [] |}.

  Definition conclude_cases (state : case_state) : result unit :=
    require (if open_cases state then true else false) else "a case is still open";
    require has_empty_label (known state) else "the steps do not reach an empty label";
    Ok tt.

  Variables (has : L -> int -> bool) (relation : variable -> variable -> int).
  Hypothesis kept : keeps sets has relation.

  Definition is_true_of (k : knowledge) : Prop :=
    has_empty_label k = false /\
    Every (fun a b both => has (fst both) (relation a b) = true /\ has (snd both) (relation b a) = true) (labels k).

  Fixpoint true_within (cases : list open_case) (k : knowledge) : Prop :=
    match cases with
    | [] => is_true_of k
    | last :: earlier =>
        true_within earlier (outside last) /\
        (is_true_of (outside last) -> has (case_part last) (relation (case_from last) (case_to last)) = true ->
         is_true_of k)
    end.

  Definition cases_sound (state : case_state) : Prop := true_within (open_cases state) (known state).

  Lemma true_within_weaken cases k next : true_within cases k -> (is_true_of k -> is_true_of next) ->
    true_within cases next.
  Proof. destruct cases; simpl; intuition. Qed.

  Lemma label_sound k a b : is_true_of k -> has (label k a b) (relation a b) = true.
  Proof.
    intros (_ & _ & H). unfold label.
    assert (has (if a =? b then only_identity sets else every sets) (relation a b) = true).
    { destruct (equalP a b) as [->|]; apply kept. }
    destruct (a <=? b); destruct (lookup _ _ _) as [[up down]|] eqn:Hfound; trivial; apply (H _ _ _ Hfound).
  Qed.

  Lemma narrow_sound k a b bound : is_true_of k -> has bound (relation a b) = true ->
    is_true_of (narrow k a b bound).
  Proof.
    intros Hk Hbound. unfold narrow.
    assert (Hthere : has (meet sets (label k a b) bound) (relation a b) = true) by (apply kept; auto using label_sound).
    pose proof (turned_keeps _ _ _ kept _ _ _ Hthere) as Hback.
    destruct Hk as [Hempty Hlabels]. split; cbn [labels has_empty_label].
    - rewrite Hempty. exact (empty_has_none _ _ _ kept _ _ Hthere).
    - destruct (a <=? b); now apply Every_put.
  Qed.

  Lemma narrowed_sound state a b bound : cases_sound state ->
    (is_true_of (known state) -> has bound (relation a b) = true) -> cases_sound (narrowed state a b bound).
  Proof.
    intros Hstate Hbound. apply true_within_weaken with (known state); trivial. intros Hk.
    pose proof (narrow_sound _ a b bound Hk (Hbound Hk)) as [? ?].
    cbn [narrowed known]. destruct (open_cases state); split; trivial. now apply Every_grown.
  Qed.

  Lemma close_case_sound last earlier k : true_within (last :: earlier) k -> has_empty_label k = true ->
    is_true_of (outside last) ->
    has (others sets (case_part last)) (relation (case_from last) (case_to last)) = true.
  Proof.
    intros [_ Hinside] Hempty Houtside. apply kept.
    destruct (has (case_part last) _); trivial. destruct (Hinside Houtside eq_refl). congruence.
  Qed.

  Lemma take_case_step_sound constraints state given next : Every (fun _ _ => met relation) constraints ->
    take_case_step constraints state given = Ok next -> cases_sound state -> cases_sound next.
  Proof.
    intros [_ Hmet] H Hstate. unfold take_case_step in H. accepted H.
    - apply narrowed_sound; trivial. intros _. apply (of_list_keeps _ _ _ kept).
      match goal with Hfound : lookup _ _ _ = _ |- _ => exact (Hmet _ _ _ Hfound) end.
    - apply narrowed_sound; trivial. intros Hk. eapply (composed_keeps _ _ _ kept); now apply label_sound.
    - split; trivial. intros. now apply narrow_sound.
    - unfold cases_sound in Hstate. match goal with Hcases : open_cases _ = _ |- _ => rewrite Hcases in Hstate end.
      apply narrowed_sound; [apply Hstate|]. eapply close_case_sound; eauto.
  Qed.

  Lemma no_cases_sound count : cases_sound (no_cases count).
  Proof. split; trivial. apply Every_with_room. Qed.

  Lemma conclude_cases_sound state : conclude_cases state = Ok tt -> ~ cases_sound state.
  Proof.
    unfold conclude_cases, cases_sound. destruct (open_cases state); [|easy].
    intros H [Hempty _]. now rewrite Hempty in H.
  Qed.
End AnyLabels.
