(** "Not a r b, or not b s c, or a t c for some t in the composition of r and s." *)
From Qcn Require Import Steps Problem Literals.

Definition check_triangle (given : problem) (a b c : variable) (literals : clause) : result unit :=
  let tables := tables_of given in
  let named from l := seen_from tables from (source (atom_of l)) (first (atom_of l)) in
  match shape_of given, literals with
  | WithEndpoints _, _ => Rejected "intervals and points use no composition table"
  | Abstract, ab :: bc :: ac =>
      require negb (a =? c) else "a triangle needs three variables and two negated atoms";
      require literal_on_pair a b ab && negb (is_positive ab) && literal_on_pair b c bc && negb (is_positive bc) &&
              forallb (fun l => literal_on_pair a c l && is_positive l) ac
        else "a literal has the wrong pair or sign";
      require forallb (fun t => existsb (value_on_pair given a t) ac) (compose tables (named a ab) (named b bc))
        else "the clause lacks a relation of the composition";
      Ok tt
  | Abstract, _ => Rejected "a triangle needs three variables and two negated atoms"
  end.

Lemma false_negation_names_relation tables (relation : variable -> variable -> int) a b l : obeys tables relation ->
  literal_on_pair a b l = true -> is_positive l = false -> value Abstract relation l = false ->
  seen_from tables a (source (atom_of l)) (first (atom_of l)) = relation a b.
Proof.
  unfold value, value_under, seen_from. intros Hobeys Hpair ->.
  destruct (equalP (relation (source (atom_of l)) (target (atom_of l))) (first (atom_of l))) as [<-|]; [intros _|easy].
  apply orb_prop in Hpair as [[-> %eqb_correct -> %eqb_correct]%andb_prop|[-> %eqb_correct -> %eqb_correct]%andb_prop].
  - now rewrite eqb_refl.
  - destruct (equalP b a) as [->|]; trivial. symmetry. apply (Hobeys b a a).
Qed.

Lemma check_triangle_sound given relation a b c literals : model given relation ->
  check_triangle given a b c literals = Ok tt -> is_true (shape_of given) relation literals.
Proof.
  intros [Hobeys _ _ _] H. apply true_unless_all_false. intros Hfalse. unfold check_triangle in H.
  destruct (shape_of given) eqn:Hshape; [easy|]. destruct literals as [|ab [|bc ac]]; try easy.
  destruct (negb (a =? c)); [|easy]. destruct (_ && forallb _ ac) eqn:Hpairs; [|easy].
  destruct (forallb _ (compose _ _ _)) eqn:Hcovered; [|easy]. booleans.
  rewrite (false_negation_names_relation _ relation a b ab), (false_negation_names_relation _ relation b c bc)
    in Hcovered by auto with datatypes.
  destruct (proj1 (existsb_exists _ _) (Hcovered (relation a c) ltac:(apply Hobeys))) as (l & Hin & Hvalue).
  match goal with Hall : forall _, In _ ac -> _ |- _ => apply Hall in Hin as Hpair end. booleans.
  rewrite value_on_pair_spec, Hshape, Hfalse in Hvalue by auto with datatypes. discriminate.
Qed.
