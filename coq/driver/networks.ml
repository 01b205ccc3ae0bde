type calculus = { patchwork : Proved.patchwork; flaw : string option; relation_named : string -> int option }
type t = { network : Proved.network; variable_count : int; calculus : calculus }
type domain = Intervals | Points | Other of Proved.calculus

let malformed (word : string) : 'a = raise (Words.Malformed ("unexpected " ^ word))
let number (words : Words.t) : Uint63.t = Uint63.of_int (Words.integer words)

let allen (words : Words.t) : Proved.allen =
  match Words.word words with
  | "before" -> Before
  | "after" -> After
  | "equals" -> Equals
  | "meets" -> Meets
  | "met_by" -> Met_by
  | "overlaps" -> Overlaps
  | "overlapped_by" -> Overlapped_by
  | "starts" -> Starts
  | "started_by" -> Started_by
  | "during" -> During
  | "contains" -> Contains
  | "finishes" -> Finishes
  | "finished_by" -> Finished_by
  | other -> malformed other

let as_int (number : Uint63.t) : int = snd (Uint63.to_int2 number)

(* A list is a line with its title and its length, and then a line for each item. *)
let items (words : Words.t) (title : string) (read : Words.t -> 'a) : 'a list =
  let next () = Words.require (Words.next_line words) "the description is cut short" in
  next ();
  Words.require (Words.word words = title) ("expected " ^ title);
  let rec gather left earlier =
    if left <= 0 then List.rev earlier
    else (
      next ();
      gather (left - 1) (read words :: earlier))
  in
  gather (Words.integer words) []

let read_tables (words : Words.t) : Proved.calculus =
  let identity = number words in
  let converses = Array.of_list (items words "converses" number) in
  let composition words =
    Words.require (Words.word words = ":") "expected a composition";
    Words.repeated words number
  in
  let compositions = Array.of_list (items words "compositions" composition) in
  let size = Array.length converses in
  Words.require (Array.length compositions = size * size) "the composition table is not square";
  Proved.make_calculus (Uint63.of_int size) identity
    (fun r -> converses.(as_int r))
    (fun r s -> compositions.((as_int r * size) + as_int s))

(* As in the other checker: by its exact name, or else with no regard to case, hyphens and underscores. *)
let finder (exact : (string * int) list) (folded : (string * int) list) : string -> int option =
  let exact = Hashtbl.of_seq (List.to_seq exact) and folded = Hashtbl.of_seq (List.to_seq folded) in
  fun name ->
    match Hashtbl.find_opt exact name with
    | Some _ as found -> found
    | None ->
      let lower = String.lowercase_ascii name in
      if name.[0] = '-' || name.[String.length name - 1] = '-' || lower = String.uppercase_ascii name then None
      else Hashtbl.find_opt folded (String.of_seq (Seq.filter (fun c -> c <> '-' && c <> '_') (String.to_seq lower)))

let read_calculus (words : Words.t) : domain * calculus =
  let patchwork : Proved.patchwork =
    match Words.word words with
    | "known" -> KnownPatchwork
    | "claimed" -> ClaimedPatchwork
    | "none" -> NoPatchwork
    | other -> malformed other
  in
  let domain =
    match Words.word words with
    | "intervals" -> Intervals
    | "points" -> Points
    | "other" -> Other (read_tables words)
    | other -> malformed other
  in
  let named words =
    let base = match domain with Other _ -> number words | Intervals | Points -> Proved.number (allen words) in
    (Words.rest words, as_int base)
  in
  let exact = items words "names" named in
  let folded = items words "folded" named in
  let flaw = List.nth_opt (items words "flaws" Words.rest) 0 in
  (domain, { patchwork; flaw; relation_named = finder exact folded })

let link (relation : Words.t -> 'a) (words : Words.t) : (Uint63.t * 'a list) * Uint63.t =
  let source = number words in
  let target = number words in
  ((source, Words.repeated words relation), target)

let amount (words : Words.t) : Proved.q =
  let whole, fraction = Words.decimal words in
  Proved.decimal (Uint63.of_int whole) (Uint63.of_int fraction)

let statement (words : Words.t) : Proved.statement =
  let endpoint () : Uint63.t * Proved.side =
    let variable = number words in
    (variable, match Words.word words with "start" -> Start | "end" -> Finish | other -> malformed other)
  in
  let bound () : Proved.bound =
    let kind = Words.word words in
    match (kind, amount words) with
    | "Unbounded", _ -> Unbounded
    | "Weak", limit -> Weak limit
    | "Strict", limit -> Strict limit
    | other, _ -> malformed other
  in
  match Words.word words with
  | "link" -> Link (link allen words)
  | "gap" ->
    let a, e = endpoint () in
    let b, f = endpoint () in
    let least = bound () in
    Gap (a, e, b, f, least, bound ())
  | other -> malformed other

let read_measured (words : Words.t) : Proved.network =
  let date words =
    let variable = number words in
    let first = amount words in
    ((variable, first), amount words)
  in
  let its_instants = items words "instants" number in
  let its_dates = items words "dates" date in
  Measured { its_instants; its_dates; statements = items words "statements" statement }

let read_network (words : Words.t) (domain : domain) : Proved.network =
  let date words =
    let variable = number words in
    let first = number words in
    ((variable, first), number words)
  in
  let instants = items words "instants" number in
  let dates = items words "dates" date in
  match domain with
  | Intervals -> Intervals { instants; dates; links = items words "links" (link allen) }
  | Points -> Points (items words "links" (link allen))
  | Other tables -> Other (tables, items words "links" (link number))

let reader (words : Words.t) : unit -> t option =
  let current = ref None in
  let rec next () =
    if not (Words.next_line words) then None
    else
      match (Words.word words, !current) with
      | "calculus", _ ->
        current := Some (read_calculus words);
        next ()
      | "network", Some (domain, calculus) ->
        let variable_count = Words.integer words in
        Some { network = read_network words domain; variable_count; calculus }
      | "measured", Some (Intervals, calculus) ->
        let variable_count = Words.integer words in
        Some { network = read_measured words; variable_count; calculus }
      | other, _ -> malformed other
  in
  next
