(** An order of variables, each with its row: those of its neighbours that come later. *)
From Qcn Require Import Basics Spec Table.

Definition rows := table (int * list variable).

Definition rank_in (order : rows) (v : variable) : int := match order @ v with Some (rank, _) => rank | None => 0 end.
Definition row_in (order : rows) (v : variable) : list variable :=
  match order @ v with Some (_, row) => row | None => [] end.

(** Both have their rank, and the row of the earlier has the later. *)
Definition lists_edge (order : rows) (a b : variable) : bool :=
  match order @ a, order @ b with
  | Some (i, row_of_a), Some (j, row_of_b) => if i <? j then member b row_of_a else (j <? i) && member a row_of_b
  | _, _ => false
  end.

Definition all_pairs (test : variable -> variable -> bool) (row : list variable) : bool :=
  forallb (fun a => forallb (fun b => if a =? b then true else test a b) row) row.

Definition all_corners (test : variable -> variable -> variable -> bool) (order : rows) : bool :=
  all (fun _ v '(_, row) => all_pairs (test v) row) order.

Lemma lists_edge_spec order a b : lists_edge order a b = true ->
  (to_Z (rank_in order a) < to_Z (rank_in order b))%Z /\ In b (row_in order a) \/
  (to_Z (rank_in order b) < to_Z (rank_in order a))%Z /\ In a (row_in order b).
Proof.
  unfold lists_edge, rank_in, row_in. destruct (order @ a) as [[i ?]|], (order @ b) as [[j ?]|]; try easy.
  rewrite <- !member_In, <- !ltb_spec. destruct (i <? j); intros; booleans; auto.
Qed.

Lemma all_pairs_spec test row a b : all_pairs test row = true -> In a row -> In b row -> a <> b -> test a b = true.
Proof.
  unfold all_pairs. rewrite forallb_forall. intros H Ha%H Hb Hdistinct. rewrite forallb_forall in Ha.
  apply Ha in Hb. now destruct (equalP a b).
Qed.

Lemma all_corners_spec test order v a b : all_corners test order = true ->
  lists_edge order v a = true -> lists_edge order v b = true -> a <> b ->
  (to_Z (rank_in order v) <= to_Z (rank_in order a))%Z -> (to_Z (rank_in order v) <= to_Z (rank_in order b))%Z ->
  test v a b = true.
Proof.
  intros H [[_ Ha]|[? _]]%lists_edge_spec [[_ Hb]|[? _]]%lists_edge_spec Hdistinct ? ?; try lia.
  unfold row_in in *. destruct (order @ v) as [[rank row]|] eqn:Hrow; [|easy].
  now apply all_pairs_spec with row; [apply (all_lookup _ _ _ _ _ H Hrow)|..].
Qed.
