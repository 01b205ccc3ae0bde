(** The steps of a certificate, and what a checker of one section is. *)
From Coq Require String.
From Qcn Require Export Basics Spec.
Export (notations) String.
Delimit Scope string_scope with string.

(** With their letters in a certificate: p v s e, d, k n a x, o b i c t r. *)
Inductive kind :=
  | Place | Relate | State | Eliminate
  | Date
  | Cite | Narrow | OpenCase | CloseCase
  | OrderAtom | BaseAtom | Input | Cycle | Triangle | Resolution.

(** The rest of a step's line is numbers. A relation is its number, and a negative literal its two's complement. *)
Definition step : Type := kind * list int.

Inductive result (A : Type) := Ok (value : A) | Rejected (reason : String.string).
Arguments Ok {A}.
Arguments Rejected {A} reason%string.

Notation "'require' test 'else' reason ; rest" := (if test then rest else Rejected reason)
  (at level 200, test at level 100, reason at level 0, rest at level 200).
Notation "'let*' x := first 'in' rest" := (match first with Ok x => rest | Rejected reason => Rejected reason end)
  (at level 200, x pattern, first at level 200, rest at level 200).
Notation "'let?' x := found 'else' reason 'in' rest" := (match found with Some x => rest | None => Rejected reason end)
  (at level 200, x pattern, found at level 100, reason at level 0, rest at level 200).

(** Follows the one path through a checker on which it gives [Ok]. *)
Ltac accepted H :=
  cbv zeta in H;
  repeat match type of H with
  | match ?test with _ => _ end = Ok _ => destruct test eqn:?; try discriminate H
  | Ok _ = Ok _ => injection H as H; try subst
  end.

(** Takes one step on that path, and names what held. *)
Ltac required H name :=
  match type of H with (if ?test then _ else _) = Ok _ => destruct test eqn:name; [|discriminate H] end.

Fixpoint fold_checked {A B} (f : A -> B -> result A) (list : list B) (state : A) : result A :=
  match list with [] => Ok state | first :: rest => let* next := f state first in fold_checked f rest next end.

Lemma fold_checked_invariant {A B} (P : A -> Prop) (f : A -> B -> result A) :
  (forall a b next, f a b = Ok next -> P a -> P next) ->
  forall list first last, fold_checked f list first = Ok last -> P first -> P last.
Proof.
  intros Hstep. induction list; simpl; intros first last H; accepted H; eauto.
Qed.

(** [opening] is a function so that no one keeps the first state, whose arrays would keep all later versions. *)
Record section := {
  memory : Type;
  opening : unit -> result memory;
  take : memory -> step -> result memory;
  conclude : memory -> result unit
}.

Definition run (checker : section) (steps : list step) : result unit :=
  let* first := opening checker tt in
  let* last := fold_checked (take checker) steps first in
  conclude checker last.

Definition proves (checker : section) (claim : Prop) : Prop := forall steps, run checker steps = Ok tt -> claim.

(** For a checker that builds a witness and tests it at the end. How it was built is then of no concern. *)
Lemma proves_by_conclusion checker (claim : Prop) :
  (forall last, conclude checker last = Ok tt -> claim) -> proves checker claim.
Proof. intros Hlast steps H. unfold run in H. accepted H. eauto. Qed.
