(** The formulas of Reflection.v, and what it makes of them. The certificates fit only if both do the same. *)

(** A relation is its place among the constructors of [allen] in Spec.v, from 0. *)
type relation = int

type t = Holds of relation * int * int | Falsity | Not of t | And of t * t | Or of t * t | Implies of t * t
type link = int * relation list * int
type tree = Link of link | Both of tree * tree | Either of tree * tree
type supposed = { constraints : link list; choices : (tree * tree) list }

(** What is supposed if the formula is false. *)
val denial : t -> supposed

val suppose : tree -> supposed -> supposed

(** Is the tree true where each variable has this start and finish? *)
val is_met : (int -> int * int) -> tree -> bool

(** As a file in GQR's format has it. *)
val symbol : relation -> string
