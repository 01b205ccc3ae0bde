(** What it means for a network to have a solution. ScenarioSpec.v adds what a closed scenario is. *)
From Coq Require Import List QArith Uint63.
Import ListNotations.

Definition variable := int.

(** [(a, relations, b)]: one of the relations holds from [a] to [b]. *)
Definition constraint (relation : Type) : Type := variable * list relation * variable.

(** * Intervals and instants *)

Record span := { start : Q; finish : Q }.

Inductive allen :=
  | before | after | equals | meets | met_by | overlaps | overlapped_by
  | starts | started_by | during | contains | finishes | finished_by.

Definition holds (relation : allen) (x y : span) : Prop :=
  match relation with
  | before => finish x < start y
  | after => finish y < start x
  | equals => start x == start y /\ finish x == finish y
  | meets => start x < finish x /\ finish x == start y /\ start y < finish y
  | met_by => start y < finish y /\ finish y == start x /\ start x < finish x
  | overlaps => start x < start y /\ start y < finish x /\ finish x < finish y
  | overlapped_by => start y < start x /\ start x < finish y /\ finish y < finish x
  | starts => start x == start y /\ finish x < finish y
  | started_by => start x == start y /\ finish y < finish x
  | during => start y < start x /\ finish x < finish y
  | contains => start x < start y /\ finish y < finish x
  | finishes => start y < start x /\ finish x == finish y
  | finished_by => start x < start y /\ finish x == finish y
  end%Q.

Definition satisfies (place : variable -> span) (link : constraint allen) : Prop :=
  let '(a, relations, b) := link in exists r, In r relations /\ holds r (place a) (place b).

(** A date [(v, i, j)] lasts from the [i]th to the [j]th of the moments at which a date starts or ends. *)
Record timeline := { instants : list variable; dates : list (variable * int * int); links : list (constraint allen) }.

Definition moments (net : timeline) (place : variable -> span) : list (Q * int) :=
  flat_map (fun '(v, i, j) => [(start (place v), i); (finish (place v), j)]) (dates net).

Definition solves (net : timeline) (place : variable -> span) : Prop :=
  (forall v, In v (instants net) -> start (place v) == finish (place v))%Q /\
  (forall v, ~ In v (instants net) -> start (place v) < finish (place v))%Q /\
  (forall x i y j, In (x, i) (moments net place) -> In (y, j) (moments net place) -> (x ?= y)%Q = (i ?= j)%uint63) /\
  Forall (satisfies place) (links net).

(** In the point algebra every variable is an instant. *)
Definition solves_points (net : list (constraint allen)) (place : variable -> span) : Prop :=
  (forall v, start (place v) == finish (place v))%Q /\ Forall (satisfies place) net.

(** * Lengths and gaps *)

Inductive side := Start | Finish.

Definition time_of (x : span) (e : side) : Q := match e with Start => start x | Finish => finish x end.

(** An amount is a rational number, in the one unit that the whole network has. A [Strict] bound is itself ruled out. *)
Inductive bound := Unbounded | Weak (amount : Q) | Strict (amount : Q).

Definition above (least : bound) (t : Q) : Prop :=
  match least with Unbounded => True | Weak c => c <= t | Strict c => c < t end%Q.
Definition below (most : bound) (t : Q) : Prop :=
  match most with Unbounded => True | Weak c => t <= c | Strict c => t < c end%Q.

(** A gap bounds the time from an endpoint of [a] to one of [b]. A length is the gap from a start to its own finish. *)
Inductive statement :=
  | Link (link : constraint allen)
  | Gap (a : variable) (e : side) (b : variable) (f : side) (least most : bound).

Definition fulfils (place : variable -> span) (said : statement) : Prop :=
  match said with
  | Link link => satisfies place link
  | Gap a e b f least most => let t := (time_of (place b) f - time_of (place a) e)%Q in above least t /\ below most t
  end.

(** Here a date [(v, s, t)] lasts from the time [s] to the time [t]. *)
Record measured := { its_instants : list variable; its_dates : list (variable * Q * Q); statements : list statement }.

Definition solves_measured (net : measured) (place : variable -> span) : Prop :=
  (forall v, In v (its_instants net) -> start (place v) == finish (place v))%Q /\
  (forall v, ~ In v (its_instants net) -> start (place v) < finish (place v))%Q /\
  (forall v s t, In (v, s, t) (its_dates net) -> start (place v) == s /\ finish (place v) == t)%Q /\
  Forall (fulfils place) (statements net).

(** * Other calculi, whose base relations are the numbers below [size] *)

Record calculus := { size : int; identity : int; converse : int -> int; compose : int -> int -> list int }.

(** [relation x y] is the one base relation that holds from [x] to [y]. *)
Definition obeys {domain : Type} (tables : calculus) (relation : domain -> domain -> int) : Prop :=
  forall x y z,
    (relation x y <? size tables)%uint63 = true /\
    relation x x = identity tables /\
    relation y x = converse tables (relation x y) /\
    In (relation x z) (compose tables (relation x y) (relation y z)).

Definition respects {domain} (relation : domain -> domain -> int) (place : variable -> domain)
    (link : constraint int) :=
  let '(a, relations, b) := link in In (relation (place a) (place b)) relations.

(** * Networks *)

Inductive network :=
  | Intervals (net : timeline)
  | Points (net : list (constraint allen))
  | Other (tables : calculus) (net : list (constraint int))
  | Measured (net : measured).

Definition has_solution (given : network) : Prop :=
  match given with
  | Intervals net => exists place, solves net place
  | Points net => exists place, solves_points net place
  | Other tables net =>
      exists (domain : Type) (relation : domain -> domain -> int) place,
        obeys tables relation /\ Forall (respects relation place) net
  | Measured net => exists place, solves_measured net place
  end.
