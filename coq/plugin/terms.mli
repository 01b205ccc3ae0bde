(** Between Coq's terms and the plugin's own values. *)

(** The spans that have been met so far, which are numbered from 0 in that order. *)
type spans

val no_spans : unit -> spans
val listed : spans -> EConstr.t list

(** Nothing, and no new span, unless the proposition is made of [holds] once its definitions are unfolded. *)
val formula_in : Environ.env -> Evd.evar_map -> spans -> EConstr.t -> Formula.t option

(** One that Reflection.v or Coq's library has registered under this name. *)
val constant : string -> EConstr.t

val of_spans : spans -> EConstr.t
val of_formula : Formula.t -> EConstr.t
val of_refutation : Refuter.refutation -> EConstr.t
