(** The program qcn-verified. It prints each proven verdict on a line. At a fault it prints "rejected", the
    certificate's line and the reason, and exits with 1. *)
