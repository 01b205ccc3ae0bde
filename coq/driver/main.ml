let fail (message : string) : 'a =
  prerr_endline message;
  exit 2

let check_all (networks : Words.t) (steps : Words.t) : unit =
  let read = Networks.reader networks and certificate = Certificate.of_words steps in
  let next () =
    try read ()
    with Words.Malformed reason ->
      fail (Printf.sprintf "line %d of the networks: %s" (Words.line_number networks) reason)
  in
  let rec check_from given =
    let later = next () in
    let verdict = Certificate.check_section certificate given in
    if Option.is_none later then Certificate.finish certificate;
    print_endline verdict;
    match later with Some next -> check_from next | None -> ()
  in
  try match next () with Some first -> check_from first | None -> fail "there is no network"
  with Words.Malformed reason ->
    let step = Certificate.current_step certificate in
    let start = if step = "" || String.length step > 20 then ""
      else Printf.sprintf "step '%s': " (String.escaped step) in
    Printf.printf "rejected %d %s%s\n" (Words.line_number steps) start reason;
    exit 1

let () =
  match Sys.argv with
  | [| _; networks; certificate |] -> (
      let words_of path = Words.of_channel (if path = "-" then stdin else open_in_bin path) in
      try check_all (words_of networks) (words_of certificate) with
      | Sys_error message -> fail message
      | Out_of_memory | Stack_overflow -> fail "out of memory")
  | _ -> fail
           "Usage: qcn-verified NETWORKS CERTIFICATE\nRun 'qcn check FILE PROOF --verified', which describes the networks."
