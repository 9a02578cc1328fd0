(* The walk of Cristian Dumitrescu, "A randomized, efficient algorithm for 3SAT", section 2, and a
   family of formulas. A variable's valuation is its level over M. *)
From Coq Require Import Bool List QArith ZArith.
From Sataudit Require Import Cnf Chance.
Import ListNotations.

Module Walk.
  Local Open Scope nat_scope.

  (* Each variable starts at one of [starts], at random. That covers 1/2, the two levels beside it,
     and for M >= 3 the class S_0. [strict] is whether the walk stops only at 0s and 1s. *)
  Record reading := {
    M : nat;
    starts : list nat;
    strict : bool;
    at_least_two : 2 <= M;
    on_the_scale : starts <> [] /\ forall level, In level starts -> level <= M;
    seldom_true : 3 * length (filter (Nat.eqb M) starts) <= length starts }.

  Definition levels := nat -> nat.

  Section Algorithm.
    Variables (r : reading) (f : formula).

    Definition variables : list nat := nodup Nat.eq_dec (map Z.abs_nat (concat f)).

    Fixpoint start (vs : list nat) (s : levels) : random levels :=
      match vs with
      | [] => Sure s
      | v :: rest => Pick (starts r) (fun level => start rest (set s v level))
      end.

    (* Definition 3: M^3 times what the valuation of a clause lacks of 1. *)
    Definition lack (s : levels) (l : literal) : nat :=
      if (0 <? l)%Z then M r - s (Z.abs_nat l) else s (Z.abs_nat l).
    Definition shortfall (s : levels) (c : clause) : nat := fold_right Nat.mul 1 (map (lack s) c).

    Definition solved (s : levels) : bool :=
      every (fun c => shortfall s c =? 0) f &&
      (negb (strict r) || every (fun v => (s v =? 0) || (s v =? M r)) variables).

    Definition minimal (s : levels) : list clause :=
      filter (fun c => every (fun d => shortfall s d <=? shortfall s c) f) f.

    Definition move (s : levels) (v : nat) : random levels :=
      Pick (if s v =? 0 then [1] else if s v =? M r then [M r - 1] else [s v - 1; s v + 1])
           (fun level => Sure (set s v level)).

    Definition step (s : levels) : random levels :=
      Pick (minimal s) (fun c => Pick c (fun l => move s (Z.abs_nat l))).

    Definition chance (steps : nat) : Q :=
      mean (success step solved steps) (start variables (fun _ => 0)).
  End Algorithm.

  (* On k + 2 variables: two of the first four are true, and any two true ones make all true. *)
  Definition family (k : nat) : formula :=
    let all := seq 1 (k + 2) in
    [[1; 2; 3]; [1; 2; 4]; [1; 3; 4]; [2; 3; 4]]%Z ++
    flat_map (fun x => flat_map (fun y => flat_map (fun z =>
      if (y <? z) && negb (x =? y) && negb (x =? z)
      then [[Z.of_nat x; - Z.of_nat y; - Z.of_nat z]%Z] else []) all) all) all.
End Walk.
