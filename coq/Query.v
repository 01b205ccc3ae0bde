(** Which relations must hold between two variables? Those whose denial has no solution. *)
From Qcn Require Import Basics Spec Relations.

Definition others (relations : list allen) : list allen := filter (fun r => negb (is_among r relations)) all_allen.

Definition denial (net : timeline) (link : constraint allen) : network :=
  let '(a, relations, b) := link in
  Intervals {| instants := instants net; dates := dates net; links := links net ++ [(a, others relations, b)] |}.

Definition measured_denial (net : measured) (link : constraint allen) : network :=
  let '(a, relations, b) := link in
  Measured {| its_instants := its_instants net; its_dates := its_dates net;
              statements := statements net ++ [Link (a, others relations, b)] |}.

Definition point_denial (net : list (constraint allen)) (link : constraint allen) : network :=
  let '(a, relations, b) := link in Points (net ++ [(a, others relations, b)]).

Definition other_denial (tables : calculus) (net : list (constraint int)) (link : constraint int) : network :=
  let '(a, relations, b) := link in
  Other tables (net ++ [(a, filter (fun r => negb (member r relations)) (upto (size tables)), b)]).

Lemma holds_or_denied place a relations b net : Forall (satisfies place) net ->
  satisfies place (a, relations, b) \/ Forall (satisfies place) (net ++ [(a, others relations, b)]).
Proof.
  intros Hnet. pose proof (relation_of_holds (place a) (place b)) as Hholds.
  destruct (is_among (relation_of (place a) (place b)) relations) eqn:Hamong.
  - left. eexists. split; [apply is_among_In|]; eauto.
  - right. apply Forall_app. split; trivial. repeat constructor. eexists. split; [|exact Hholds].
    apply filter_In. rewrite Hamong. split; trivial. apply is_among_In. now destruct (relation_of _ _).
Qed.

Theorem entailed net link : ~ has_solution (denial net link) -> forall place, solves net place -> satisfies place link.
Proof.
  destruct link as [[a relations] b]. intros Hnone place (? & ? & ? & Hlinks).
  destruct (holds_or_denied place a relations b _ Hlinks); trivial. destruct Hnone. exists place. now repeat split.
Qed.

Theorem entailed_with_gaps net link : ~ has_solution (measured_denial net link) ->
  forall place, solves_measured net place -> satisfies place link.
Proof.
  destruct link as [[a relations] b]. intros Hnone place (? & ? & ? & ?).
  destruct (holds_or_denied place a relations b [] (Forall_nil _)) as [|Hdenied%Forall_inv]; trivial.
  destruct Hnone. exists place. split; [|split; [|split]]; trivial. apply Forall_app. now repeat constructor.
Qed.

Theorem entailed_of_points net link : ~ has_solution (point_denial net link) ->
  forall place, solves_points net place -> satisfies place link.
Proof.
  destruct link as [[a relations] b]. intros Hnone place (? & Hlinks).
  destruct (holds_or_denied place a relations b _ Hlinks); trivial. destruct Hnone. now exists place.
Qed.

Theorem entailed_in_calculus tables net link : ~ has_solution (other_denial tables net link) ->
  forall (domain : Type) (relation : domain -> domain -> int) place,
    obeys tables relation -> Forall (respects relation place) net -> respects relation place link.
Proof.
  destruct link as [[a relations] b]. intros Hnone domain relation place Hobeys Hnet. apply member_In.
  destruct (member _ relations) eqn:Hmember; trivial. destruct Hnone. exists domain, relation, place.
  split; trivial. apply Forall_app. split; trivial. repeat constructor.
  apply filter_In. rewrite Hmember, In_upto. split; trivial. apply (Hobeys _ _ (place b)).
Qed.
