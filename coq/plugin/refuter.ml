type refutation = Certified of bool * int64 list | Split of int * refutation * refutation

exception Satisfiable of (int -> int * int)
exception Failed of string

let as_csp count links =
  let line (a, relations, b) =
    Printf.sprintf "%d %d ( %s )\n" a b (String.concat " " (List.map Formula.symbol (List.sort_uniq compare relations)))
  in
  Printf.sprintf "%d\n%s.\n" (max count 1 - 1) (String.concat "" (List.map line links))

let with_temporary_file suffix use =
  let path = Filename.temp_file "qcn" suffix in
  Fun.protect ~finally:(fun () -> Sys.remove path) (fun () -> use path)

let contents path =
  let channel = open_in_bin path in
  Fun.protect ~finally:(fun () -> close_in channel) (fun () -> really_input_string channel (in_channel_length channel))

(* What the command writes to the file that follows [option]. *)
let output_of command option network =
  with_temporary_file ".v" @@ fun output ->
  with_temporary_file ".log" @@ fun log ->
  let words = [ command; network; "--calculus"; "allen"; "--jobs"; "1"; option; output ] in
  match Sys.command (Filename.quote_command "qcn" words ~stdin:Filename.null ~stdout:log ~stderr:log) with
  | 0 -> contents output
  | 127 -> raise (Failed "the command qcn is not on the PATH; scripts/run builds it as build/qcn")
  | _ -> raise (Failed ("the command qcn failed: " ^ String.trim (contents log)))

let words_of text =
  String.map (fun c -> if String.contains "[];.\n" c then ' ' else c) text
  |> String.split_on_char ' ' |> List.filter (( <> ) "")

(* A theorem's proof names its method, and then has the integers in hexadecimal. *)
let certified_by theorem =
  let words = words_of theorem in
  let integer word = if String.starts_with ~prefix:"0x" word then Int64.of_string_opt word else None in
  if List.mem "ByTimeline" words then None
  else Some (Certified (List.mem "ByCases" words, List.filter_map integer words))

let timeline_in certificate =
  let placed line =
    match List.map int_of_string_opt (words_of line) with
    | [ None; Some variable; Some start; Some finish ] -> Some (variable, (start, finish))
    | _ -> None
  in
  let places = List.filter_map placed (String.split_on_char '\n' certificate) in
  fun variable -> Stdlib.Option.value (List.assoc_opt variable places) ~default:(0, 1)

(* A choice is split only once a timeline of the constraints breaks it. The newest comes first, since an older one may
   be broken only because of a choice inside it. *)
let rec refute count (so_far : Formula.supposed) =
  let answer =
    with_temporary_file ".csp" @@ fun network ->
    let channel = open_out_bin network in
    output_string channel (as_csp count so_far.constraints);
    close_out channel;
    match certified_by (output_of "theorem" "--output" network) with
    | Some certified -> Ok certified
    | None -> Error (timeline_in (output_of "solve" "--proof" network))
  in
  let rec split place index = function
    | [] -> raise (Satisfiable place)
    | (s, t) :: older when Formula.is_met place (Either (s, t)) -> split place (index + 1) older
    | (s, t) :: _ ->
      let first = refute count (Formula.suppose s so_far) in
      Split (index, first, refute count (Formula.suppose t so_far))
  in
  match answer with
  | Ok certified -> certified
  | Error place when List.for_all (fun link -> Formula.is_met place (Link link)) so_far.constraints ->
    split place 0 so_far.choices
  | Error _ -> raise (Failed "the command qcn gave a timeline that breaks a hypothesis")
