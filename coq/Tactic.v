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
      split; [assumption || fail 2 "qcn needs a hypothesis that" x "has length: start" x "< finish" x|]
  end.

(** [abstract] makes the kernel run the checker at once, and only once. *)
Local Ltac run_checker :=
  clear; (abstract vm_cast_no_check (eq_refl true)) || fail "the proved checker rejects the certificate that qcn gave".

Ltac qcn :=
  intros;
  repeat match goal with both : _ /\ _ |- _ => destruct both end;
  qcn_reflect; [show_lengths | run_checker].
