open EConstr

let plugin = "coq-qcn.plugin"

let timeline env sigma spans hypotheses place =
  let line number span =
    let start, finish = place number in
    let ends = Printf.sprintf " from %d to %d" start finish in
    Pp.(fnl () ++ str "  " ++ Printer.pr_econstr_env env sigma span ++ str ends)
  in
  let used =
    if hypotheses = [] then Pp.str "none"
    else Pp.(hov 0 (prlist_with_sep pr_comma (Printer.pr_econstr_env env sigma) hypotheses))
  in
  Pp.(str "The goal is false in this timeline, where each span is taken as an unknown:"
      ++ seq (List.mapi line (Terms.listed spans))
      ++ fnl () ++ str "It meets the hypotheses that are made of holds: " ++ used)

let apply_theorem env spans formula refutation hypotheses =
  let spans = Terms.of_spans spans and formula = Terms.of_formula formula and proof = Terms.of_refutation refutation in
  let accepts = mkApp (Terms.constant "qcn.proves_formula", [| proof; formula |]) in
  let is_accepted =
    Terms.(mkApp (constant "core.eq.type", [| constant "core.bool.type"; accepts; constant "core.bool.true" |]))
  in
  Refine.refine ~typecheck:false @@ fun sigma ->
  let sigma, lengths = Evarutil.new_evar env sigma (mkApp (Terms.constant "qcn.have_length", [| spans |])) in
  let sigma, acceptance = Evarutil.new_evar env sigma is_accepted in
  (sigma, applist (Terms.constant "qcn.by_refutation", [ spans; formula; proof; lengths; acceptance ] @ hypotheses))

let reflect goal =
  let env = Proofview.Goal.env goal and sigma = Proofview.Goal.sigma goal in
  let spans = Terms.no_spans () in
  let premise hypothesis =
    Terms.formula_in env sigma spans (Context.Named.Declaration.get_type hypothesis)
    |> Option.map (fun formula -> (mkVar (Context.Named.Declaration.get_id hypothesis), formula))
  in
  let hypotheses, premises = List.split (List.filter_map premise (List.rev (Proofview.Goal.hyps goal))) in
  match Terms.formula_in env sigma spans (Proofview.Goal.concl goal) with
  | None ->
    Tacticals.tclZEROMSG (Pp.str "qcn takes a goal that is made of holds, with \\/, /\\, ~, ->, <-> and False.")
  | Some conclusion -> (
      let formula = List.fold_right (fun f g -> Formula.Implies (f, g)) premises conclusion in
      match Refuter.refute (List.length (Terms.listed spans)) (Formula.denial formula) with
      | refutation -> apply_theorem env spans formula refutation hypotheses
      | exception Refuter.Satisfiable place -> Tacticals.tclZEROMSG (timeline env sigma spans hypotheses place)
      | exception Refuter.Failed reason -> Tacticals.tclZEROMSG (Pp.str (String.capitalize_ascii reason ^ ".")))

let () =
  Mltop.add_known_module plugin;
  Ltac_plugin.Tacentries.(
    tactic_extend plugin "qcn_reflect" ~level:0
      [ TyML (TyIdent ("qcn_reflect", TyNil), fun _ -> Proofview.Goal.enter reflect) ])
