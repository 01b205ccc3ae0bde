(** The tactic [qcn]. docs/certificates.md says what it takes. *)
From Coq Require Import QArith.
From Qcn Require Import Spec.
From Qcn Require Reflection.

Declare ML Module "qcn_plugin:coq-qcn.plugin".

Local Ltac show_lengths :=
  cbn [Reflection.have_length];
  repeat match goal with
  | |- True => exact I
  | |- (start ?x < _)%Q /\ _ =>
      split; [ assumption
               || match goal with general : forall _, _ |- _ => solve [apply general] end
               || fail 2 "qcn needs a hypothesis that" x "has length: start" x "< finish" x "(or clear those about it)"
             |]
  end.

(** [abstract] makes the kernel run the checker at once, and only once. *)
Local Ltac run_checker :=
  clear; (abstract vm_cast_no_check (eq_refl true)) || fail "the proved checker rejects the certificate that qcn gave".

(** The lengths may stand in a conjunction. A section's hypothesis outlives [destruct], so [id] hides it afterwards. *)
Local Ltac take_apart :=
  repeat match goal with
  | both : ?p /\ ?q |- _ =>
      let first := fresh both in let second := fresh both in
      destruct both as [first second]; try change (id (p /\ q)) in both
  end.

Ltac qcn :=
  intros; try lazymatch goal with |- ~ _ => intro end;
  take_apart;
  qcn_reflect; [show_lengths | run_checker].
