(** The lines of a file, read word by word. Blank lines and comments are passed over. *)

type t

(** The text is not as it should be, for this reason. *)
exception Malformed of string

val require : bool -> string -> unit
val of_channel : in_channel -> t

(** Goes to the next line. False at the end of the file. *)
val next_line : t -> bool

val line_number : t -> int
val at_end : t -> bool
val word : t -> string

(** All that is left of the line. *)
val rest : t -> string

(** A number that may have a minus, and whose size is below 2^62. *)
val integer : t -> int

(** A number from 0 to 2^63 - 1, as the 63 bits of an [int]. *)
val unsigned : t -> int

(** What [read] gives, again and again until the line ends. *)
val repeated : t -> (t -> 'a) -> 'a list

(** Raises [Malformed] if a word is left. *)
val finish : t -> unit

(** A number with up to 18 decimal places and a size below 2^62, as its whole part and those places. Both have its
    sign. *)
val decimal : t -> int * int
