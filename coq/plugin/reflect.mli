(** Declares the tactic [qcn_reflect], on which Tactic.v builds. It leaves two goals: that the spans have length, and
    that the proved checker accepts the refutation. *)
