(* late *)
(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. *)
From Qcn Require Import Theorems.

Module Network1.

Definition storm' : variable := 0.
Definition voyage' : variable := 1.
Definition v1851' : variable := 2.  (* @1851 *)

Definition net : timeline := {|
  instants := [
    storm'
  ];
  dates := [
    (v1851', 0, 1)
  ];
  links := [
    (storm', [during], voyage');  (* line 3 *)
    (voyage', [before], v1851');  (* line 4 *)
    (storm', [after], v1851')  (* line 5 *)
  ]
|}.

Theorem inconsistent : ~ exists place, solves net place.
Proof.
  by_checker (Intervals net) ByClauses
   [[0x203b010400000ca; 0x204065030018200; 0x40010403b0000; 0x1d8081000806505; 0x803343800808206;
    0x60808501de18202; 0x8]].
Qed.

End Network1.

(* early *)
(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. *)
From Qcn Require Import Theorems.

Module Network2.

Definition a' : variable := 0.
Definition b' : variable := 1.
Definition c' : variable := 2.

Definition net : timeline := {|
  instants := [];
  dates := [];
  links := [
    (a', [before; meets], b');  (* line 7 *)
    (b', [during], c')  (* line 8 *)
  ]
|}.

Theorem consistent : exists place, solves net place.
Proof.
  by_checker (Intervals net) ByTimeline
   [[0x3208081320400032; 0x18004]].
Qed.

End Network2.

(* h-7-6-1-0 *)
(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. *)
From Qcn Require Import Theorems.

Module Network3.

Definition v0' : variable := 0.
Definition v1' : variable := 1.
Definition v2' : variable := 2.
Definition v3' : variable := 3.
Definition v4' : variable := 4.
Definition v5' : variable := 5.
Definition v6' : variable := 6.

Definition net : timeline := {|
  instants := [];
  dates := [];
  links := [
    (v0', [before; after; meets; met_by; starts; finishes; finished_by; equals], v1');  (* line 2 *)
    (v0', [before; after; met_by; overlapped_by; during; finishes; finished_by], v2');  (* line 3 *)
    (v0', [meets; met_by; starts; started_by; contains; finished_by; equals], v3');  (* line 4 *)
    (v0', [before; after; meets; met_by; started_by; during; finished_by; equals], v4');  (* line 5 *)
    (v0', [after; meets; met_by; overlapped_by; starts; started_by; during; finished_by; equals], v5');  (* line 6 *)
    (v0', [before; during; finished_by; equals], v6');  (* line 7 *)
    (v1', [before; overlapped_by; starts; started_by; during; finishes; finished_by], v2');  (* line 8 *)
    (v1', [before; after; met_by; started_by; finishes], v3');  (* line 9 *)
    (v1', [meets; met_by; overlapped_by; starts; during; contains; finishes], v4');  (* line 10 *)
    (v1', [before; after; met_by; during; contains; finishes; equals], v5');  (* line 11 *)
    (v1', [before; after; meets; starts; started_by; during; contains; finished_by], v6');  (* line 12 *)
    (v2', [met_by; starts; started_by; during; contains; equals], v3');  (* line 13 *)
    (v2', [after; meets; met_by; overlapped_by; starts; started_by; during; contains; finishes; equals], v4');  (* line 14 *)
    (v2', [before; after; met_by; overlaps; starts; during; contains; equals], v5');  (* line 15 *)
    (v2', [before; after; overlaps; started_by; during; finished_by], v6');  (* line 16 *)
    (v3', [before; after; meets; met_by; overlaps; during; contains; finished_by], v4');  (* line 17 *)
    (v3', [met_by; during; contains; finished_by; equals], v5');  (* line 18 *)
    (v3', [before; after; meets; started_by; finishes], v6');  (* line 19 *)
    (v4', [before; after; overlapped_by; starts; started_by; finished_by; equals], v5');  (* line 20 *)
    (v4', [before; after; meets; met_by; overlaps; started_by; during; contains; finishes], v6');  (* line 21 *)
    (v5', [before; met_by; started_by; during; contains; equals], v6')  (* line 22 *)
  ]
|}.

Theorem consistent : exists place, solves net place.
Proof.
  by_checker (Intervals net) ByTimeline
   [[0x321c281320808032; 0x864181066430004; 0x1018c830214c8508; 0x12]].
Qed.

End Network3.

(* a-5-4-1-0 *)
(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. *)
From Qcn Require Import Theorems.

Module Network4.

Definition DC_ : int := 0.
Definition EC_ : int := 1.
Definition PO_ : int := 2.
Definition TPP_ : int := 3.
Definition NTPP_ : int := 4.
Definition TPPI_ : int := 5.
Definition NTPPI_ : int := 6.
Definition EQ_ : int := 7.

Definition converses : list (int * int) := [
    (DC_, DC_);
    (EC_, EC_);
    (PO_, PO_);
    (TPP_, TPPI_);
    (NTPP_, NTPPI_);
    (TPPI_, TPP_);
    (NTPPI_, NTPP_);
    (EQ_, EQ_)
  ].

Definition compositions : list (int * list (int * list int)) := [
    (DC_, [
      (DC_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (EC_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (NTPP_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPPI_, [DC_]);
      (NTPPI_, [DC_]);
      (EQ_, [DC_])]);
    (EC_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [DC_; EC_; PO_; TPP_; TPPI_; EQ_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [EC_; PO_; TPP_; NTPP_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [DC_; EC_]);
      (NTPPI_, [DC_]);
      (EQ_, [EC_])]);
    (PO_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (TPP_, [PO_; TPP_; NTPP_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (NTPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EQ_, [PO_])]);
    (TPP_, [
      (DC_, [DC_]);
      (EC_, [DC_; EC_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [TPP_; NTPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPP_; TPPI_; EQ_]);
      (NTPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EQ_, [TPP_])]);
    (NTPP_, [
      (DC_, [DC_]);
      (EC_, [DC_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [NTPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (NTPPI_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (EQ_, [NTPP_])]);
    (TPPI_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [EC_; PO_; TPPI_; NTPPI_]);
      (PO_, [PO_; TPPI_; NTPPI_]);
      (TPP_, [PO_; TPP_; TPPI_; EQ_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [TPPI_; NTPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [TPPI_])]);
    (NTPPI_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [PO_; TPPI_; NTPPI_]);
      (PO_, [PO_; TPPI_; NTPPI_]);
      (TPP_, [PO_; TPPI_; NTPPI_]);
      (NTPP_, [PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (TPPI_, [NTPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [NTPPI_])]);
    (EQ_, [
      (DC_, [DC_]);
      (EC_, [EC_]);
      (PO_, [PO_]);
      (TPP_, [TPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [TPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [EQ_])])
  ].

Definition tables : calculus := {|
  size := 8;
  identity := EQ_;
  converse := entry 0 converses;
  compose r s := entry [] (entry [] compositions r) s
|}.

Definition v0' : variable := 0.
Definition v1' : variable := 1.
Definition v2' : variable := 2.
Definition v3' : variable := 3.
Definition v4' : variable := 4.

Definition net : list (constraint int) := [
    (v0', [EC_], v1');  (* line 2 *)
    (v0', [TPP_], v2');  (* line 3 *)
    (v0', [PO_; TPP_; NTPP_; TPPI_], v3');  (* line 4 *)
    (v0', [DC_; PO_], v4');  (* line 5 *)
    (v1', [PO_], v2');  (* line 6 *)
    (v1', [EC_; EQ_], v3');  (* line 7 *)
    (v1', [EC_; EQ_], v4');  (* line 8 *)
    (v2', [NTPPI_], v3');  (* line 9 *)
    (v2', [DC_; PO_], v4');  (* line 10 *)
    (v3', [DC_; TPPI_; NTPPI_; EQ_], v4')  (* line 11 *)
  ].

Theorem closed : exists scenario, closed_scenario tables net scenario.
Proof.
  by_checker (Other tables net) (ByScenario KnownPatchwork)
   [[0x4034c00204cc013; 0x8180f3041000a; 0x201530820102; 0x3000800102]].
Qed.

End Network4.

(* a-5-4-1-1 *)
(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. *)
From Qcn Require Import Theorems.

Module Network5.

Definition DC_ : int := 0.
Definition EC_ : int := 1.
Definition PO_ : int := 2.
Definition TPP_ : int := 3.
Definition NTPP_ : int := 4.
Definition TPPI_ : int := 5.
Definition NTPPI_ : int := 6.
Definition EQ_ : int := 7.

Definition converses : list (int * int) := [
    (DC_, DC_);
    (EC_, EC_);
    (PO_, PO_);
    (TPP_, TPPI_);
    (NTPP_, NTPPI_);
    (TPPI_, TPP_);
    (NTPPI_, NTPP_);
    (EQ_, EQ_)
  ].

Definition compositions : list (int * list (int * list int)) := [
    (DC_, [
      (DC_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (EC_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (NTPP_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPPI_, [DC_]);
      (NTPPI_, [DC_]);
      (EQ_, [DC_])]);
    (EC_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [DC_; EC_; PO_; TPP_; TPPI_; EQ_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [EC_; PO_; TPP_; NTPP_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [DC_; EC_]);
      (NTPPI_, [DC_]);
      (EQ_, [EC_])]);
    (PO_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (TPP_, [PO_; TPP_; NTPP_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (NTPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EQ_, [PO_])]);
    (TPP_, [
      (DC_, [DC_]);
      (EC_, [DC_; EC_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [TPP_; NTPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPP_; TPPI_; EQ_]);
      (NTPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EQ_, [TPP_])]);
    (NTPP_, [
      (DC_, [DC_]);
      (EC_, [DC_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [NTPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (NTPPI_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (EQ_, [NTPP_])]);
    (TPPI_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [EC_; PO_; TPPI_; NTPPI_]);
      (PO_, [PO_; TPPI_; NTPPI_]);
      (TPP_, [PO_; TPP_; TPPI_; EQ_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [TPPI_; NTPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [TPPI_])]);
    (NTPPI_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [PO_; TPPI_; NTPPI_]);
      (PO_, [PO_; TPPI_; NTPPI_]);
      (TPP_, [PO_; TPPI_; NTPPI_]);
      (NTPP_, [PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (TPPI_, [NTPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [NTPPI_])]);
    (EQ_, [
      (DC_, [DC_]);
      (EC_, [EC_]);
      (PO_, [PO_]);
      (TPP_, [TPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [TPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [EQ_])])
  ].

Definition tables : calculus := {|
  size := 8;
  identity := EQ_;
  converse := entry 0 converses;
  compose r s := entry [] (entry [] compositions r) s
|}.

Definition v0' : variable := 0.
Definition v1' : variable := 1.
Definition v2' : variable := 2.
Definition v3' : variable := 3.
Definition v4' : variable := 4.

Definition net : list (constraint int) := [
    (v0', [PO_; NTPP_], v1');  (* line 14 *)
    (v0', [EC_; NTPPI_], v2');  (* line 15 *)
    (v0', [EC_; PO_; TPPI_], v3');  (* line 16 *)
    (v0', [PO_; EQ_], v4');  (* line 17 *)
    (v1', [DC_; NTPPI_], v2');  (* line 18 *)
    (v1', [DC_], v3');  (* line 19 *)
    (v1', [PO_; NTPP_], v4');  (* line 20 *)
    (v2', [PO_; TPPI_; EQ_], v3');  (* line 21 *)
    (v2', [EC_; EQ_], v4');  (* line 22 *)
    (v3', [EQ_], v4')  (* line 23 *)
  ].

Theorem inconsistent : ~ exists (domain : Type) (relation : domain -> domain -> int) place, obeys tables relation /\ Forall (respects relation place) net.
Proof.
  by_checker (Other tables net) ByCases
   [[0x80cc46171c5ca17; 0x2]].
Qed.

End Network5.

(* a-5-4-1-2 *)
(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. *)
From Qcn Require Import Theorems.

Module Network6.

Definition DC_ : int := 0.
Definition EC_ : int := 1.
Definition PO_ : int := 2.
Definition TPP_ : int := 3.
Definition NTPP_ : int := 4.
Definition TPPI_ : int := 5.
Definition NTPPI_ : int := 6.
Definition EQ_ : int := 7.

Definition converses : list (int * int) := [
    (DC_, DC_);
    (EC_, EC_);
    (PO_, PO_);
    (TPP_, TPPI_);
    (NTPP_, NTPPI_);
    (TPPI_, TPP_);
    (NTPPI_, NTPP_);
    (EQ_, EQ_)
  ].

Definition compositions : list (int * list (int * list int)) := [
    (DC_, [
      (DC_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (EC_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (NTPP_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPPI_, [DC_]);
      (NTPPI_, [DC_]);
      (EQ_, [DC_])]);
    (EC_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [DC_; EC_; PO_; TPP_; TPPI_; EQ_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [EC_; PO_; TPP_; NTPP_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [DC_; EC_]);
      (NTPPI_, [DC_]);
      (EQ_, [EC_])]);
    (PO_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (TPP_, [PO_; TPP_; NTPP_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (NTPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EQ_, [PO_])]);
    (TPP_, [
      (DC_, [DC_]);
      (EC_, [DC_; EC_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [TPP_; NTPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPP_; TPPI_; EQ_]);
      (NTPPI_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EQ_, [TPP_])]);
    (NTPP_, [
      (DC_, [DC_]);
      (EC_, [DC_]);
      (PO_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (TPP_, [NTPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [DC_; EC_; PO_; TPP_; NTPP_]);
      (NTPPI_, [DC_; EC_; PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (EQ_, [NTPP_])]);
    (TPPI_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [EC_; PO_; TPPI_; NTPPI_]);
      (PO_, [PO_; TPPI_; NTPPI_]);
      (TPP_, [PO_; TPP_; TPPI_; EQ_]);
      (NTPP_, [PO_; TPP_; NTPP_]);
      (TPPI_, [TPPI_; NTPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [TPPI_])]);
    (NTPPI_, [
      (DC_, [DC_; EC_; PO_; TPPI_; NTPPI_]);
      (EC_, [PO_; TPPI_; NTPPI_]);
      (PO_, [PO_; TPPI_; NTPPI_]);
      (TPP_, [PO_; TPPI_; NTPPI_]);
      (NTPP_, [PO_; TPP_; NTPP_; TPPI_; NTPPI_; EQ_]);
      (TPPI_, [NTPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [NTPPI_])]);
    (EQ_, [
      (DC_, [DC_]);
      (EC_, [EC_]);
      (PO_, [PO_]);
      (TPP_, [TPP_]);
      (NTPP_, [NTPP_]);
      (TPPI_, [TPPI_]);
      (NTPPI_, [NTPPI_]);
      (EQ_, [EQ_])])
  ].

Definition tables : calculus := {|
  size := 8;
  identity := EQ_;
  converse := entry 0 converses;
  compose r s := entry [] (entry [] compositions r) s
|}.

Definition v0' : variable := 0.
Definition v1' : variable := 1.
Definition v2' : variable := 2.
Definition v3' : variable := 3.
Definition v4' : variable := 4.

Definition net : list (constraint int) := [
    (v0', [DC_; EC_; NTPPI_], v1');  (* line 26 *)
    (v0', [TPPI_; NTPPI_], v2');  (* line 27 *)
    (v0', [DC_; EQ_], v3');  (* line 28 *)
    (v0', [NTPP_], v4');  (* line 29 *)
    (v1', [NTPPI_], v2');  (* line 30 *)
    (v1', [TPP_; NTPP_; TPPI_], v3');  (* line 31 *)
    (v1', [PO_; NTPPI_], v4');  (* line 32 *)
    (v2', [TPP_; EQ_], v3');  (* line 33 *)
    (v2', [DC_], v4');  (* line 34 *)
    (v3', [DC_; TPP_], v4')  (* line 35 *)
  ].

Theorem inconsistent : ~ exists (domain : Type) (relation : domain -> domain -> int) place, obeys tables relation /\ Forall (respects relation place) net.
Proof.
  by_checker (Other tables net) ByCases
   [[0x800c4217245c417; 0x4]].
Qed.

End Network6.

