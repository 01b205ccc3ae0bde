(** The networks to check, as src/proof/coq/checker_input.cpp describes them. *)

type calculus = {
  patchwork : Proved.patchwork;
  flaw : string option;  (** why no certificate can be accepted *)
  relation_named : string -> int option;
}

type t = { network : Proved.network; variable_count : int; calculus : calculus }

(** Each call gives the next network, or [None] after the last. *)
val reader : Words.t -> unit -> t option
