(* The dual expression algorithms of Cristian Dumitrescu, section 3, and two families. *)
From Coq Require Import Bool List QArith ZArith.
From Sataudit Require Import Cnf Chance.
Import ListNotations.

Module Dea.
  (* DEA2 or DEA1; whether a clause that the chain implies is "satisfied"; and whether a forced
     round tries the parts in random order. *)
  Record reading := { dea2 : bool; implied : bool; shuffled : bool }.

  (* Test1CNF and Test2CNF: a literal can be chosen from each clause, no two of them opposite. *)
  Fixpoint extends (chosen : list literal) (g : formula) : bool :=
    match g with
    | [] => true
    | c :: rest =>
        any (fun l => if has (- l)%Z (l :: chosen) then false else extends (l :: chosen) rest) c
    end.

  Definition consistent (g : formula) : bool := extends [] g.

  Definition implies (g : formula) (c : clause) : bool :=
    negb (consistent (map (fun l => [(- l)%Z]) c ++ g)).

  (* For each clause, the part of it that is in the chain. *)
  Definition chain := nat -> option clause.

  Definition represented (s : chain) (i : nat) : bool := if s i then true else false.

  Section Algorithm.
    Variables (r : reading) (f : formula).

    Definition clauses : list nat := seq 0 (length f).

    Definition parts (i : nat) : list clause :=
      match nth i f [] with
      | [a; b; c] => if dea2 r then [[a; b]; [a; c]; [b; c]] else [[a]; [b]; [c]]
      | _ => []
      end.

    Definition active (s : chain) : formula :=
      flat_map (fun i => match s i with Some p => [p] | None => [] end) clauses.

    Definition satisfied (s : chain) (i : nat) : bool :=
      represented s i || implied r && implies (active s) (nth i f []).

    Definition solved (s : chain) : bool := consistent (active s) && every (satisfied s) clauses.

    Definition add_any (s : chain) (i : nat) : random chain :=
      Pick (parts i) (fun p => Sure (set s i (Some p))).

    Definition orders (ps : list clause) : list (list clause) :=
      match ps, shuffled r with
      | [p; q; t], true => [[p; q; t]; [p; t; q]; [q; p; t]; [q; t; p]; [t; p; q]; [t; q; p]]
      | _, _ => [ps]
      end.

    (* The modified versions: "only if the chain stays consistent, otherwise do not add any". *)
    Definition add_forced (s : chain) (i : nat) : random chain :=
      Pick (orders (parts i)) (fun ps =>
        Sure match find (fun p => consistent (active (set s i (Some p)))) ps with
             | Some p => set s i (Some p)
             | None => s
             end).

    Definition round (add : chain -> nat -> random chain) (s : chain) : random chain :=
      if consistent (active s) then Pick (filter (fun i => negb (satisfied s i)) clauses) (add s)
      else Pick (filter (represented s) clauses) (fun i => Sure (set s i None)).

    Definition start : random chain := add_any (fun _ => None) 0.
  End Algorithm.

  (* Their one model makes x, x + 1 and x + 2 true. *)
  Definition seven (x : Z) : formula :=
    let y := (x + 1)%Z in let z := (x + 2)%Z in
    [[x; y; z]; [-x; y; z]; [-y; x; z]; [-z; x; y]; [-x; -y; z]; [-x; -z; y]; [-y; -z; x]]%Z.
End Dea.

Module Ladder.
  Import Dea.

  Definition chance r f rounds : Q :=
    mean (success (round r f (add_any r f)) (solved r f) rounds) (start r f).

  (* Each variable from 4 on follows from the two before it. *)
  Definition rung (v : nat) : clause := let x := Z.of_nat v in [x; - (x - 1); - (x - 2)]%Z.
  Definition family (k : nat) : formula := seven 1 ++ map rung (seq 4 k).
End Ladder.

Module Copies.
  Import Dea.

  Definition chance r f rounds : Q :=
    mean (success (round r f (add_forced r f)) (solved r f) rounds) (start r f).

  (* One clause takes the first move; k copies of the seven follow, on variables of their own. *)
  Definition family (k : nat) : formula :=
    [1; 2; 3]%Z :: flat_map (fun j => seven (3 * Z.of_nat j + 4)) (seq 0 k).
End Copies.
