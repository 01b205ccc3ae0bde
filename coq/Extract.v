(** Writes the checker as proved.ml, on the integers and arrays of Coq's own kernel. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNativeString ExtrOCamlInt63 ExtrOCamlPArray.
From Qcn Require Import Spec Labels Relations Checker.

(* Coq 8.16 would print this type's parameter twice if it were inlined. *)
Extraction NoInline PArray.array.

Extract Constant remembering => "fun f ->
  let last = Stdlib.ref None in
  fun x -> match !last with
    | Some (known, result) when known == x -> result
    | _ -> let result = f x in last := Some (x, result); result".

(* Its fields would get names that depend on the order of extraction. *)
Definition make_calculus := Build_calculus.

Extraction "proved.ml" section_for number make_calculus Amounts.decimal.
