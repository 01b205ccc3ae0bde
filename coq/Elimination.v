(** Scenarios by elimination. The steps compute labels, and the conclusion tests that those are directionally closed. *)
From Qcn Require Import Steps ScenarioSpec Table Labels Rows.

Record elimination_state := {
  labels : table int;  (* in both directions; none is universal *)
  neighbours : table (list variable);
  order : rows;  (* of the variables that are eliminated *)
  is_eliminating : bool
}.

Section Checker.
  Variables (tables : calculus) (net : list (constraint int)) (algebra : algebra) (bases : list int).

  Definition neighbours_in (known : table (list variable)) (v : variable) : list variable :=
    match known @ v with Some list => list | None => [] end.

  Definition narrow (state : elimination_state) (a b : variable) (bound : int) : result elimination_state :=
    let unsaid := if a =? b then same algebra else universal algebra in
    if unsaid land bound =? unsaid then Ok state else
    require negb (a =? b) else "a variable must equal itself";
    let old := lookup (labels state) a b in
    let label := match old with Some label => label land bound | None => unsaid land bound end in
    require negb (label =? 0) else "a label becomes empty";
    let link known v w := insert known 0 v (w :: neighbours_in known v) in
    Ok {| labels := insert (insert (labels state) a b label) b a (converse_label algebra label);
          neighbours := if old then neighbours state else link (link (neighbours state) a b) b a;
          order := order state; is_eliminating := is_eliminating state |}.

  Definition bridge (via : variable) (a : variable) (state : elimination_state) (b : variable) :=
    match lookup (labels state) a via, lookup (labels state) via b with
    | Some left_label, Some right_label => narrow state a b (compose_labels algebra left_label right_label)
    | _, _ => Ok state
    end.

  Fixpoint bridge_all (via : variable) (row : list variable) (state : elimination_state) : result elimination_state :=
    match row with
    | [] => Ok state
    | a :: later => let* next := fold_checked (bridge via a) later state in bridge_all via later next
    end.

  Definition label_in (state : elimination_state) (a b : variable) : option (list int) :=
    option_map (members bases) (lookup (labels state) a b).

  Definition is_within (state : elimination_state) (link : constraint int) : bool :=
    let '(a, allowed, b) := link in
    (a =? b) && member (identity tables) allowed || forallb (fun r => member r allowed) bases ||
    match label_in state a b with Some [r] => member r allowed | _ => false end.

  Definition take_elimination_step (state : elimination_state) (given : step) : result elimination_state :=
    match given with
    | (State, [a; base; b]) =>
        require negb (is_eliminating state) else "a relation comes after an elimination";
        narrow state a b (label_of [base])
    | (Eliminate, [v]) =>
        require (if is_eliminating state then true else forallb (is_within state) net)
          else "the scenario does not satisfy the network";
        if order state @ v then Ok state else
        let row := fold_left (fun row w => if order state @ w then row else w :: row)
          (neighbours_in (neighbours state) v) [] in
        bridge_all v row {| labels := labels state; neighbours := neighbours state;
                            order := insert (order state) 0 v (count (order state), row); is_eliminating := true |}
    | _ => Rejected "expected one of the steps s and e"
    end.

  Definition is_well_formed (state : elimination_state) (a b : variable) (label : int) : bool :=
    match members bases label, label_in state b a with
    | [], _ | _, None => false
    | there, Some back => forallb (fun r => member (converse tables r) back) there
    end.

  Definition is_closed_at (state : elimination_state) (via a b : variable) : bool :=
    match label_in state a via, label_in state via b with
    | Some to_via, Some from_via =>
        forallb (fun t => existsb (fun r => existsb (fun s => member t (compose tables r s)) from_via) to_via)
          match label_in state a b with Some direct => direct | None => bases end
    | _, _ => false
    end.

  Definition conclude_elimination (state : elimination_state) : result unit :=
    require forallb (is_within state) net else "the scenario does not satisfy the network";
    require all (fun a b _ => lists_edge (order state) a b) (labels state) else "a variable is not eliminated";
    require all (is_well_formed state) (labels state) else "the calculus breaks the converse law";
    require all_corners (is_closed_at state) (order state) else "the labels are not closed";
    Ok tt.

  Hypothesis bases_listed : bases = upto (size tables).

  Lemma is_within_spec state a allowed b : is_within state (a, allowed, b) = true ->
    (a = b /\ In (identity tables) allowed) \/ (forall r, (r <? size tables) = true -> In r allowed) \/
    (exists r, label_in state a b = Some [r] /\ In r allowed).
  Proof.
    intros [[H|H]%orb_prop|H]%orb_prop.
    - left. booleans. now rewrite <- member_In.
    - right. left. intros r Hr. rewrite bases_listed in H. apply member_In, (all_upto _ _ _ H Hr).
    - right. right. destruct (label_in state a b) as [[|r []]|]; try easy. exists r. now rewrite <- member_In.
  Qed.

  Theorem scenario_is_eliminable state : conclude_elimination state = Ok tt ->
    eliminable_scenario tables net (label_in state) (fun v => to_Z (rank_in (order state) v)).
  Proof.
    unfold conclude_elimination.
    destruct (forallb _ net) eqn:Hwithin; [|easy]. destruct (all _ (labels state)) eqn:Hlisted; [|easy].
    destruct (all (is_well_formed state) _) eqn:Hformed; [|easy].
    destruct (all_corners _ _) eqn:Hclosed; [intros _|easy].
    assert (Hedge : forall a b ab, label_in state a b = Some ab -> lists_edge (order state) a b = true /\ ab <> [] /\
              exists ba, label_in state b a = Some ba /\ forall r, In r ab -> In (converse tables r) ba).
    { intros a b ab. unfold label_in at 1. destruct (lookup _ a b) as [label|] eqn:Hlabel; [intros [= <-]|easy].
      split; [exact (all_lookup _ _ _ _ _ Hlisted Hlabel)|].
      apply (all_lookup _ _ _ _ _ Hformed) in Hlabel. unfold is_well_formed in Hlabel.
      destruct (members bases label); [easy|]. destruct (label_in state b a) as [ba|]; [|easy].
      split; [easy|]. exists ba. split; trivial. intros r Hr. booleans. apply member_In. auto. }
    split.
    - intros a allowed b Hin. rewrite forallb_forall in Hwithin. auto using is_within_spec.
    - intros a b ab (Hlists%lists_edge_spec & ? & ?)%Hedge. repeat split; trivial. clear -Hlists. lia.
    - intros a via b to_via from_via t Ha Hb Hdistinct Hto Hfrom Ht.
      destruct (Hedge _ _ _ Hto) as (_ & _ & back & [Hva _]%Hedge & _), (Hedge _ _ _ Hfrom) as [Hvb _].
      assert (H : is_closed_at state via a b = true)
        by exact (all_corners_spec _ _ _ _ _ Hclosed Hva Hvb Hdistinct (Z.lt_le_incl _ _ Ha) (Z.lt_le_incl _ _ Hb)).
      unfold is_closed_at in H. rewrite Hto, Hfrom, forallb_forall in H.
      specialize (H t). rewrite existsb_exists in H.
      destruct H as (r & Hr & (s & Hs & Hin%member_In)%existsb_exists); eauto.
      destruct (label_in state a b); trivial. rewrite bases_listed. now apply In_upto.
  Qed.
End Checker.

Definition by_elimination (tables : calculus) (net : list (constraint int)) : result section :=
  require is_narrow tables else "this method is for calculi of up to 16 base relations";
  let bases := upto (size tables) in
  Ok {| opening _ := Ok {| labels := with_room 4; neighbours := with_room 4; order := with_room 4;
                         is_eliminating := false |};
        take := take_elimination_step tables net (algebra_of tables) bases;
        conclude := conclude_elimination tables net bases |}.
