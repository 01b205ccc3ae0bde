(** Closed scenarios. Each variable is related to a clique of those that were listed before it. *)
From Qcn Require Import Steps ScenarioSpec Table Rows Completion.

(** What the calculus says of closed scenarios on a chordal graph: nothing, so that the graph must be complete; that
    they have a solution, by a published theorem; or that they have one, on its author's word. *)
Inductive patchwork := NoPatchwork | KnownPatchwork | ClaimedPatchwork.

Record scenario_state := { relations : table int; order : rows; listed : list variable; extension : completion }.

Fixpoint in_twos (done : list (int * variable)) (numbers : list int) : result (list (int * variable)) :=
  match numbers with
  | [] => Ok done
  | base :: v :: rest => in_twos ((base, v) :: done) rest
  | _ => Rejected "the step is cut short"
  end.

Section Checker.
  Variables (tables : calculus) (property : patchwork) (net : list (constraint int)).

  Definition obeys_table (scenario : table int) (a b c : variable) : bool :=
    match lookup scenario a b, lookup scenario b c, lookup scenario a c with
    | Some r, Some s, Some t => member t (compose tables r s)
    | _, _, _ => false
    end.

  Definition is_closed_at (scenario : table int) (v a b : variable) : bool :=
    obeys_table scenario v a b && obeys_table scenario a v b && obeys_table scenario a b v.

  Definition add_edge (v : variable) (scenario : table int) (edge : int * variable) : result (table int) :=
    let (base, w) := edge in
    require (if lookup scenario w w then true else false) else "a variable is used before it is listed";
    require (if lookup scenario v w then false else true) else "a pair is listed twice";
    Ok (relate tables scenario v base w).

  (** It tests the new triangles, so that a rejection has its line. *)
  Definition take_variable (state : scenario_state) (given : step) : result scenario_state :=
    match given with
    | (Relate, v :: numbers) =>
        require (if order state @ v then false else true) else "the variable is listed twice";
        let* edges := in_twos [] numbers in
        let* scenario := fold_checked (add_edge v) edges (insert (relations state) v v (identity tables)) in
        let row := fold_left (fun row edge => snd edge :: row) edges [] in
        require all_pairs (is_closed_at scenario v) row else "a triangle lacks a side, or breaks the composition table";
        require match property with
                | NoPatchwork => fold_left (fun n _ => n + 1) row 0 =? count (order state)
                | _ => true
                end else "this calculus needs a relation to every earlier variable";
        let* extended := match property with
                         | ClaimedPatchwork => complete_with tables (extension state) v edges
                         | _ => Ok no_completion
                         end in
        Ok {| relations := scenario; order := insert (order state) 0 v (max_int - count (order state), row);
              listed := v :: listed state; extension := extended |}
    | _ => Rejected "expected a variable (v)"
    end.

  Definition is_well_formed (state : scenario_state) (a b : variable) (r : int) : bool :=
    match lookup (relations state) b a with Some back => back =? converse tables r | None => false end &&
    if a =? b then r =? identity tables else lists_edge (order state) a b.

  Definition is_within (scenario : table int) (link : constraint int) : bool :=
    let '(a, allowed, b) := link in match lookup scenario a b with Some r => member r allowed | None => false end.

  Definition is_complete (state : scenario_state) : bool :=
    let are_related a b := if lookup (relations state) a b then true else false in
    all (fun a b _ => if a =? b then member a (listed state) else are_related a a) (relations state) &&
    all_pairs are_related (listed state).

  Definition conclude_scenario (state : scenario_state) : result unit :=
    require forallb (is_within (relations state)) net else "the scenario does not satisfy the network";
    require all (is_well_formed state) (relations state) else "the calculus breaks the converse law";
    require all_corners (is_closed_at (relations state)) (order state) else "a triangle breaks the composition table";
    require match property with NoPatchwork => is_complete state | _ => true end else "a pair has no relation";
    Ok tt.

  Definition by_scenario : section := {|
    opening _ := Ok {| relations := with_room 4; order := with_room 4; listed := []; extension := no_completion |};
    take := take_variable;
    conclude := conclude_scenario
  |}.

  Section Soundness.
    Variable state : scenario_state.
    Hypothesis formed : all (is_well_formed state) (relations state) = true.
    Hypothesis closed : all_corners (is_closed_at (relations state)) (order state) = true.
    Let scenario := lookup (relations state).
    Let rank v := to_Z (rank_in (order state) v).

    Lemma edge_formed a b r : scenario a b = Some r ->
      scenario b a = Some (converse tables r) /\ (a = b -> r = identity tables) /\
      (a <> b -> lists_edge (order state) a b = true).
    Proof.
      intros [Hback H]%(all_lookup _ _ _ _ _ formed)%andb_prop. unfold scenario.
      destruct (lookup _ b a); [|easy]. destruct (equalP a b); booleans; intuition congruence.
    Qed.

    Lemma corner_closed v a b r s : v <> a -> v <> b -> a <> b -> (rank v <= rank a)%Z -> (rank v <= rank b)%Z ->
      scenario v a = Some r -> scenario v b = Some s ->
      obeys_table (relations state) v a b = true /\ obeys_table (relations state) a v b = true /\
      obeys_table (relations state) a b v = true.
    Proof.
      intros Hva Hvb Hab Hrank_a Hrank_b (_ & _ & Ha)%edge_formed (_ & _ & Hb)%edge_formed.
      pose proof (all_corners_spec _ _ _ _ _ closed (Ha Hva) (Hb Hvb) Hab Hrank_a Hrank_b) as Hcorner.
      unfold is_closed_at in Hcorner. now rewrite !andb_true_iff in Hcorner.
    Qed.

    Lemma triangle_closed a b c r s t : a <> b -> b <> c -> a <> c ->
      scenario a b = Some r -> scenario b c = Some s -> scenario a c = Some t -> In t (compose tables r s).
    Proof.
      intros Nab Nbc Nac Hab Hbc Hac.
      enough (Hobeys : obeys_table (relations state) a b c = true).
      { unfold obeys_table in Hobeys. fold scenario in Hobeys. rewrite Hab, Hbc, Hac in Hobeys. now apply member_In. }
      destruct (edge_formed _ _ _ Hab) as [Hba _], (edge_formed _ _ _ Hbc) as [Hcb _],
        (edge_formed _ _ _ Hac) as [Hca _].
      assert ((rank a <= rank b /\ rank a <= rank c \/ rank b <= rank a /\ rank b <= rank c \/
               rank c <= rank a /\ rank c <= rank b)%Z)
        as [[Hone Hother]|[[Hone Hother]|[Hone Hother]]] by (clearbody rank; lia).
      - apply (corner_closed a b c _ _ Nab Nac Nbc Hone Hother Hab Hac).
      - apply (corner_closed b a c _ _ (not_eq_sym Nab) Nbc Nac Hone Hother Hba Hbc).
      - apply (corner_closed c a b _ _ (not_eq_sym Nac) (not_eq_sym Nbc) Nab Hone Hother Hca Hcb).
    Qed.

    Lemma scenario_closed : forallb (is_within (relations state)) net = true -> closed_scenario tables net scenario.
    Proof.
      rewrite forallb_forall. intros Hwithin. split.
      - intros a allowed b H%Hwithin. unfold is_within in H. fold scenario in H.
        destruct (scenario a b) as [r|]; [|easy]. exists r. now rewrite <- member_In.
      - intros a b r H%edge_formed. tauto.
      - exact triangle_closed.
      - exists rank. intros a b c Nab Nbc Nac Hone Hother Hb Hc Hnone.
        destruct (scenario a b) as [r|] eqn:Hab; [|easy]. destruct (scenario a c) as [s|] eqn:Hac; [|easy].
        destruct (corner_closed a b c r s Nab Nac Nbc Hone Hother Hab Hac) as [Hobeys _].
        unfold obeys_table in Hobeys. fold scenario in Hobeys. now rewrite Hab, Hnone in Hobeys.
    Qed.

    Lemma scenario_complete : is_complete state = true -> complete scenario.
    Proof.
      intros [Hlisted Hpairs]%andb_prop.
      assert (H : forall v, scenario v v <> None -> In v (listed state)).
      { intros v. destruct (scenario v v) eqn:Hv; [intros _|easy].
        apply (all_lookup _ _ _ _ _ Hlisted) in Hv. rewrite eqb_refl in Hv. now apply member_In. }
      assert (Hself : forall v w, scenario v w <> None -> scenario v v <> None).
      { intros v w. destruct (equalP v w) as [<-|Hother%eqb_false_complete]; trivial.
        destruct (scenario v w) eqn:Hv; [intros _|easy]. apply (all_lookup _ _ _ _ _ Hlisted) in Hv.
        rewrite Hother in Hv. unfold scenario. now destruct (lookup _ v v). }
      intros a b x y Ha%Hself Hb%Hself. destruct (equalP a b) as [<-|Hdistinct]; trivial.
      apply (all_pairs_spec _ _ _ _ Hpairs) in Hdistinct; auto. unfold scenario. now destruct (lookup _ a b).
    Qed.
  End Soundness.

  Theorem scenario_is_closed state : conclude_scenario state = Ok tt ->
    closed_scenario tables net (lookup (relations state)) /\
    (property = NoPatchwork -> complete (lookup (relations state))).
  Proof.
    unfold conclude_scenario. intros H. accepted H. split; [now apply scenario_closed|].
    intros Hproperty. apply scenario_complete. now rewrite Hproperty in *.
  Qed.
End Checker.
