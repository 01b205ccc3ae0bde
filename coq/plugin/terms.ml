open EConstr

type spans = EConstr.t list ref (* the newest first *)

let no_spans () = ref []
let listed spans = List.rev !spans
let constant name = of_constr (UnivGen.constr_of_monomorphic_global (Global.env ()) (Coqlib.lib_ref name))
let is sigma name term =
  isRef sigma term && Names.GlobRef.CanOrd.equal (fst (destRef sigma term)) (Coqlib.lib_ref name)

(* Two terms that compute to the same span get one number. The test by syntax comes first because it is quick. *)
let number_of env sigma spans span =
  let rec search is_same = function
    | known :: older -> if is_same known span then Some (List.length older) else search is_same older
    | [] -> None
  in
  match List.find_map (fun is_same -> search is_same !spans) [ eq_constr sigma; Reductionops.is_conv env sigma ] with
  | Some number -> number
  | None ->
    spans := span :: !spans;
    List.length !spans - 1

(* Coq's own decompose_app gives a list in some versions and an array in others. *)
let head_and_arguments sigma term =
  match kind sigma term with
  | App (head, arguments) -> (head, Array.to_list arguments)
  | _ -> (term, [])

(* One step only, so that [holds] and the connectives are seen before they are unfolded in turn. *)
let unfolded env sigma term =
  let reduced = Reductionops.whd_betaiotazeta env sigma term in
  let head, arguments = head_and_arguments sigma reduced in
  let applied body = applist (of_constr body, arguments) in
  match kind sigma head with
  | _ when not (eq_constr sigma reduced term) -> Some reduced
  | Const (name, instance) ->
    Option.map applied (Environ.constant_opt_value_in env (name, EInstance.kind sigma instance))
  | Var name -> Option.map applied (Environ.named_body name env)
  | _ -> None

exception Foreign

let formula_in env sigma spans proposition =
  let rec formula term =
    let both join f g =
      let first = formula f in
      join first (formula g)
    in
    match (kind sigma term, head_and_arguments sigma term) with
    | Prod (_, premise, conclusion), _ when Vars.noccurn sigma 1 conclusion ->
      both (fun f g -> Formula.Implies (f, g)) premise (Termops.pop conclusion)
    | _, (head, [ relation; x; y ]) when is sigma "qcn.holds" head -> (
        match kind sigma (Reductionops.whd_all env sigma relation) with
        | Construct ((_, place), _) ->
          let a = number_of env sigma spans x in
          Formula.Holds (place - 1, a, number_of env sigma spans y)
        | _ -> raise Foreign)
    | _, (head, [ f; g ]) when is sigma "core.and.type" head -> both (fun f g -> Formula.And (f, g)) f g
    | _, (head, [ f; g ]) when is sigma "core.or.type" head -> both (fun f g -> Formula.Or (f, g)) f g
    | _, (head, [ f; g ]) when is sigma "core.iff.type" head ->
      both (fun f g -> Formula.And (Implies (f, g), Implies (g, f))) f g
    | _, (head, [ f ]) when is sigma "core.not.type" head -> Formula.Not (formula f)
    | _, (head, []) when is sigma "core.False.type" head -> Formula.Falsity
    | _ -> ( match unfolded env sigma term with Some simpler -> formula simpler | None -> raise Foreign)
  in
  let before = !spans in
  try Some (formula proposition)
  with Foreign ->
    spans := before;
    None

(* The constructor at this place of the type, from 0. *)
let construct name place arguments =
  applist (mkConstructU ((Globnames.destIndRef (Coqlib.lib_ref name), place + 1), EInstance.empty), arguments)

let of_int number = mkInt (Uint63.of_int number)

let of_list element items =
  let cons rest item = construct "core.list.type" 1 [ element; item; rest ] in
  List.fold_left cons (construct "core.list.type" 0 [ element ]) (List.rev items)

let of_spans spans = of_list (constant "qcn.span") (listed spans)

let rec of_formula (given : Formula.t) =
  let connective place parts = construct "qcn.formula" place (List.map of_formula parts) in
  match given with
  | Holds (relation, a, b) -> construct "qcn.formula" 0 [ construct "qcn.allen" relation []; of_int a; of_int b ]
  | Falsity -> connective 1 []
  | Not f -> connective 2 [ f ]
  | And (f, g) -> connective 3 [ f; g ]
  | Or (f, g) -> connective 4 [ f; g ]
  | Implies (f, g) -> connective 5 [ f; g ]

(* The kernel recurses on a list's items, so a long certificate is a list of pieces. *)
let of_certificate integers =
  let piece_size = 200 in
  let int = constant "num.int63.type" in
  let all = Array.of_list integers in
  let piece number =
    let first = number * piece_size in
    List.init (min piece_size (Array.length all - first)) (fun index -> mkInt (Uint63.of_int64 all.(first + index)))
  in
  let count = (Array.length all + piece_size - 1) / piece_size in
  of_list (mkApp (constant "core.list.type", [| int |])) (List.init count (fun number -> of_list int (piece number)))

let rec of_refutation : Refuter.refutation -> EConstr.t = function
  | Certified (by_cases, integers) ->
    let method_ = constant (if by_cases then "core.bool.true" else "core.bool.false") in
    construct "qcn.refutation" 0 [ method_; of_certificate integers ]
  | Split (choice, first, second) ->
    construct "qcn.refutation" 1 [ of_int choice; of_refutation first; of_refutation second ]
