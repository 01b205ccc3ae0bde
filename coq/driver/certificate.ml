type t = { words : Words.t; mutable version : int; mutable step : string }

let require = Words.require
let of_words (words : Words.t) : t = { words; version = 0; step = "" }
let current_step (certificate : t) : string = certificate.step

let next_step (certificate : t) : unit =
  certificate.step <- "";
  require (Words.next_line certificate.words) "the certificate is cut short";
  certificate.step <- Words.word certificate.words

(* A version line comes first, and again before any section that needs a higher version. *)
let next_section (certificate : t) : unit =
  next_step certificate;
  require (certificate.version > 0 || certificate.step = "qcn-certificate") "this is not a certificate";
  if certificate.step = "qcn-certificate" then (
    let version = Words.word certificate.words in
    require (List.mem version [ "1"; "2"; "3"; "4" ] && Words.at_end certificate.words)
      "this format version needs a newer qcn";
    require (int_of_string version > certificate.version) "the version does not rise";
    certificate.version <- int_of_string version;
    next_step certificate);
  require (certificate.step = "network") "expected the section of the file's next network"

let read_opening (certificate : t) (given : Networks.t) : string * Proved.method0 =
  let patchwork = given.calculus.patchwork in
  let verdict = Words.word certificate.words in
  let refutes = verdict = "inconsistent" in
  require
    (refutes || verdict = if patchwork = NoPatchwork then "closed" else "consistent")
    "no steps can prove this verdict in this calculus";
  (match given.network with
   | Intervals { instants; dates; _ } when instants <> [] || dates <> [] ->
     require (certificate.version >= 3) "this format version knows no dates or instants"
   | Measured _ -> require (certificate.version >= 4) "this format version knows no lengths or gaps"
   | Intervals _ | Points _ | Other _ -> ());
  let rest = Words.repeated certificate.words Words.word in
  require (rest = [] || certificate.version >= 2) "the step has too many words";
  match (refutes, rest, given.network) with
  | true, [], _ -> (verdict, ByClauses)
  | true, [ "by"; "cases" ], _ -> (verdict, ByCases)
  | true, [ "by"; "differences" ], Measured _ -> (verdict, ByDifferences)
  | false, [], (Intervals _ | Points _ | Measured _) -> (verdict, ByTimeline)
  | false, [], Other _ -> (verdict, ByScenario patchwork)
  | false, [ "by"; "elimination" ], _ when patchwork = KnownPatchwork -> (verdict, ByElimination)
  | _, _ :: _, _ -> raise (Words.Malformed "no such method proves this verdict")

type field = Variable | Relation | Endpoint | Number | Decimal

(* A step's kind, its first fields, and those that may then come again and again. *)
let shape_of : string -> Proved.kind * field list * field list = function
  | "n" -> (Narrow, [ Variable; Variable; Variable ], [])
  | "k" -> (Cite, [ Number ], [])
  | "a" -> (OpenCase, [ Variable; Variable ], [ Relation ])
  | "x" -> (CloseCase, [], [])
  | "p" -> (Place, [ Variable; Endpoint; Endpoint ], [])
  | "v" -> (Relate, [ Variable ], [ Relation; Variable ])
  | "s" -> (State, [ Variable; Relation; Variable ], [])
  | "e" -> (Eliminate, [ Variable ], [])
  | "d" -> (Date, [ Variable; Variable ], [])
  | "o" -> (OrderAtom, [ Variable; Number; Variable; Number ], [])
  | "b" -> (BaseAtom, [ Variable; Relation; Variable ], [])
  | "i" -> (Input, [ Number; Variable; Variable ], [ Number ])
  | "c" -> (Cycle, [ Number ], [ Number ])
  | "t" -> (Triangle, [ Number; Variable; Variable; Variable ], [ Number ])
  | "r" -> (Resolution, [ Number ], [ Number ])
  | _ -> raise (Words.Malformed "there is no such step")

let shape_in (given : Networks.t) (by : Proved.method0) (letter : string) : Proved.kind * field list * field list =
  match (given.network, by, letter) with
  | Measured _, _, "p" -> (Place, [ Variable; Decimal; Decimal ], [])
  | _, ByDifferences, "o" -> (OrderAtom, [ Variable; Number; Variable; Number; Decimal ], [])
  | _, ByDifferences, "i" -> (Input, [ Number; Number ], [ Number ])
  | _, ByDifferences, "s" -> (State, [ Number ], [ Number ])
  | _ -> shape_of letter

(* Puts the field's numbers in front of the earlier ones. *)
let read_field (words : Words.t) (given : Networks.t) (earlier : Uint63.t list) : field -> Uint63.t list = function
  | Number -> Uint63.of_int (Words.integer words) :: earlier
  | Endpoint -> Uint63.of_int (Words.unsigned words) :: earlier
  | Decimal ->
    let whole, fraction = Words.decimal words in
    Uint63.of_int fraction :: Uint63.of_int whole :: earlier
  | Variable ->
    let variable = Words.integer words in
    require (0 <= variable && variable < given.variable_count) "the network has no such variable";
    Uint63.of_int variable :: earlier
  | Relation -> (
      match given.calculus.relation_named (Words.word words) with
      | Some base -> Uint63.of_int base :: earlier
      | None -> raise (Words.Malformed "the calculus has no such relation"))

let rec read_fields (words : Words.t) (given : Networks.t) (fields : field list) (again : field list)
    (earlier : Uint63.t list) : Uint63.t list =
  match (fields, again) with
  | field :: later, _ -> read_fields words given later again (read_field words given earlier field)
  | [], _ :: _ when not (Words.at_end words) -> read_fields words given again again earlier
  | [], _ ->
    Words.finish words;
    List.rev earlier

let accepted : 'a Proved.result -> 'a = function Ok value -> value | Rejected reason -> raise (Words.Malformed reason)

(* This is [Checker.check], with the steps read as they are needed. *)
let check_section (certificate : t) (given : Networks.t) : string =
  next_section certificate;
  Option.iter (fun flaw -> raise (Words.Malformed flaw)) given.calculus.flaw;
  let verdict, by = read_opening certificate given in
  let section = accepted (Proved.section_for given.network by) in
  let rec take_steps state =
    next_step certificate;
    if String.equal certificate.step "done" then accepted (section.conclude state)
    else
      let kind, fields, again = shape_in given by certificate.step in
      take_steps (accepted (section.take state (kind, read_fields certificate.words given fields again [])))
  in
  take_steps (accepted (section.opening ()));
  verdict

let finish (certificate : t) : unit =
  next_step certificate;
  Words.finish certificate.words;
  require (certificate.step = "end") "the certificate has more sections than the file has networks";
  require (not (Words.next_line certificate.words)) "something follows the end"
