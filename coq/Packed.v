(** Steps as a theorem's file has them: packed into integers, since Coq reads terms slowly. Whatever steps come out,
    the checker is sound for them, so nothing is proved here.

    An integer holds nine groups of seven bits, the lowest first. A group has six bits of a number, and above them a
    bit that says whether more follow. A step's first number is its kind plus 16 times the count of its other numbers,
    and 0 is padding. The others have their sign in the lowest bit. *)
From Qcn Require Import Steps.

Definition kinds : list (int * kind) :=
  [(1, Narrow); (2, Place); (3, Relate); (4, State); (5, Eliminate); (6, Date); (7, Cite); (8, OpenCase);
   (9, CloseCase);
   (10, OrderAtom); (11, BaseAtom); (12, Input); (13, Cycle); (14, Triangle); (15, Resolution)].

(** The number that is being read, the step that is being read, and those before it. The lists are reversed. *)
Record unpacking := { bits : int; shift : int; current : kind; missing : int; numbers : list int; earlier : list step }.

Definition proceed (kind : kind) (missing : int) (numbers : list int) (earlier : list step) : unpacking :=
  {| bits := 0; shift := 0; current := kind; missing := missing; numbers := numbers;
     earlier := if missing =? 0 then (kind, rev' numbers) :: earlier else earlier |}.

Definition take_group (state : unpacking) (group : int) : unpacking :=
  let number := bits state lor (group land 63) << shift state in
  if 64 <=? group then
    {| bits := number; shift := shift state + 6; current := current state; missing := missing state;
       numbers := numbers state; earlier := earlier state |}
  else if 0 <? missing state then
    let signed := if is_even number then number >> 1 else 0 - number >> 1 in
    proceed (current state) (missing state - 1) (signed :: numbers state) (earlier state)
  else match List.find (fun '(code, _) => code =? number land 15) kinds with
       | Some (_, kind) => proceed kind (number >> 4) [] (earlier state)
       | None => state
       end.

Definition take_word (state : unpacking) (word : int) : unpacking :=
  fold_left (fun state shift => take_group state (word >> shift land 127)) [0; 7; 14; 21; 28; 35; 42; 49; 56] state.

Definition unpack (pieces : list (list int)) : list step :=
  let nothing := {| bits := 0; shift := 0; current := Narrow; missing := 0; numbers := []; earlier := [] |} in
  rev' (earlier (fold_left (fun state piece => fold_left take_word piece state) pieces nothing)).
