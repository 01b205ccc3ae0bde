(** What a certificate of consistency shows in a calculus without endpoints. That such a scenario has a solution
    depends on the domain, and is not proved here. *)
From Coq Require Import List ZArith Uint63.
From Qcn Require Import Spec.
Import ListNotations.

(** One base relation for each edge of a chordal graph, such that each triangle obeys the composition table. *)
Record closed_scenario (tables : calculus) (net : list (constraint int))
    (scenario : variable -> variable -> option int) : Prop := {
  within_constraints : forall a relations b, In (a, relations, b) net ->
    exists r, scenario a b = Some r /\ In r relations;
  well_formed : forall a b r, scenario a b = Some r ->
    scenario b a = Some (converse tables r) /\ (a = b -> r = identity tables);
  triangles_closed : forall a b c r s t, a <> b -> b <> c -> a <> c ->
    scenario a b = Some r -> scenario b c = Some s -> scenario a c = Some t -> In t (compose tables r s);
  (* It has a perfect elimination order. *)
  chordal : exists rank : variable -> Z, forall a b c, a <> b -> b <> c -> a <> c ->
    (rank a <= rank b)%Z -> (rank a <= rank c)%Z -> scenario a b <> None -> scenario a c <> None -> scenario b c <> None
}.

(** Every two variables that it mentions are related. *)
Definition complete (scenario : variable -> variable -> option int) : Prop :=
  forall a b x y, scenario a x <> None -> scenario b y <> None -> scenario a b <> None.

(** Base relations that satisfy the constraints, and labels on further pairs that are closed in the direction of
    [rank]. So eliminating the variables in that order empties no label. [None] is the universal label. *)
Record eliminable_scenario (tables : calculus) (net : list (constraint int))
    (label : variable -> variable -> option (list int)) (rank : variable -> Z) : Prop := {
  atomic_within_constraints : forall a relations b, In (a, relations, b) net ->
    (a = b /\ In (identity tables) relations) \/
    (forall r, (r <? size tables)%uint63 = true -> In r relations) \/
    (exists r, label a b = Some [r] /\ In r relations);
  labels_well_formed : forall a b ab, label a b = Some ab ->
    ab <> [] /\ rank a <> rank b /\ exists ba, label b a = Some ba /\ forall r, In r ab -> In (converse tables r) ba;
  directionally_closed : forall a via b left right t, (rank via < rank a)%Z -> (rank via < rank b)%Z -> a <> b ->
    label a via = Some left -> label via b = Some right ->
    match label a b with Some ab => In t ab | None => (t <? size tables)%uint63 = true end ->
    exists r s, In r left /\ In s right /\ In t (compose tables r s)
}.
