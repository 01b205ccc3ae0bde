(** Reads a certificate, and hands each step to the proved checker. However it reads the steps, the checker's
    theorems hold for those that it is given. A fault raises [Words.Malformed]. *)

type t

val of_words : Words.t -> t

(** The first word of the current line. *)
val current_step : t -> string

(** The verdict that the next section proves for this network. *)
val check_section : t -> Networks.t -> string

(** After the last section. *)
val finish : t -> unit
