type relation = int
type t = Holds of relation * int * int | Falsity | Not of t | And of t * t | Or of t * t | Implies of t * t
type link = int * relation list * int
type tree = Link of link | Both of tree * tree | Either of tree * tree
type supposed = { constraints : link list; choices : (tree * tree) list }

(* Each has a symbol, and a span that stands so to the one from 2 to 5. *)
let relations =
  [| ("<", (0, 1)); (">", (6, 7)); ("=", (2, 5)); ("m", (0, 2)); ("mi", (5, 7)); ("o", (0, 3)); ("oi", (3, 7));
     ("s", (2, 3)); ("si", (2, 7)); ("d", (3, 4)); ("di", (0, 7)); ("f", (3, 5)); ("fi", (0, 5)) |]

let symbol relation = fst relations.(relation)
let all = List.init (Array.length relations) Fun.id

let relation_of first second =
  let orders (a, b) (c, d) = (Int.compare a c, Int.compare a d, Int.compare b c, Int.compare b d) in
  List.find (fun relation -> orders (snd relations.(relation)) (2, 5) = orders first second) all

let turned_round relation = relation_of (2, 5) (snd relations.(relation))

let either s t =
  match (s, t) with
  | Link (a, these, b), Link (c, those, d) when a = c && b = d -> Link (a, these @ those, b)
  | Link (a, these, b), Link (c, those, d) when a = d && b = c -> Link (a, these @ List.map turned_round those, b)
  | _ -> Either (s, t)

let rec tree_of is_true given =
  let joined needs_both s t = if needs_both then Both (s, t) else either s t in
  match given with
  | Holds (relation, a, b) -> Link (a, List.filter (fun each -> (each = relation) = is_true) all, b)
  | Falsity -> Link (0, (if is_true then [] else all), 0)
  | Not f -> tree_of (not is_true) f
  | And (f, g) -> joined is_true (tree_of is_true f) (tree_of is_true g)
  | Or (f, g) -> joined (not is_true) (tree_of is_true f) (tree_of is_true g)
  | Implies (f, g) -> joined (not is_true) (tree_of (not is_true) f) (tree_of is_true g)

let rec suppose given so_far =
  match given with
  | Link link -> { so_far with constraints = link :: so_far.constraints }
  | Both (s, t) -> suppose t (suppose s so_far)
  | Either (s, t) -> { so_far with choices = (s, t) :: so_far.choices }

let denial given = suppose (tree_of false given) { constraints = []; choices = [] }

let rec is_met place = function
  | Link (a, allowed, b) -> List.mem (relation_of (place a) (place b)) allowed
  | Both (s, t) -> is_met place s && is_met place t
  | Either (s, t) -> is_met place s || is_met place t
