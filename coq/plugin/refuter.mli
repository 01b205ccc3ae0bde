(** Looks for a refutation with the command qcn. *)

(** As in Reflection.v. A certificate is its packed integers. *)
type refutation = Certified of bool * int64 list | Split of int * refutation * refutation

(** Each variable's start and finish in a timeline that meets all that is supposed. *)
exception Satisfiable of (int -> int * int)

(** The command is missing or has failed, for this reason. *)
exception Failed of string

(** The number is that of the variables. *)
val refute : int -> Formula.supposed -> refutation
