(* The algorithm of Matthias Mueller, "Polynomial Exact-3-SAT-Solving Algorithm", version C-1.0:
   listing 4.2.6, with k tested for each pair i, j as section 4.2.2 says. *)
From Coq Require Import Bool List ZArith.
From Sataudit Require Import Cnf Loop.
Import ListNotations.

Module Mueller.
  (* Section 3: n, the greatest index of a literal. *)
  Definition literal_range (f : formula) : nat := list_max (map Z.abs_nat (concat f)).

  Fixpoint choose {A} (count : nat) (xs : list A) : list (list A) :=
    match count, xs with
    | 0, _ => [[]]
    | S _, [] => []
    | S fewer, x :: rest => map (cons x) (choose fewer rest) ++ choose count rest
    end.

  (* Definition 4.1.5. A Clause Type is given by its three variables. *)
  Definition clause_types (n : nat) : list (list Z) := choose 3 (map Z.of_nat (seq 1 n)).

  (* Definition 4.1.6. *)
  Fixpoint filled (type : list Z) : list clause :=
    match type with
    | [] => [[]]
    | v :: rest => map (cons (- v)%Z) (filled rest) ++ map (cons v) (filled rest)
    end.

  (* Definition 4.1.7. *)
  Definition possible_clauses (n : nat) : list clause := flat_map filled (clause_types n).

  Definition same_clause (c d : clause) : bool :=
    every (fun l => has l d) c && every (fun l => has l c) d.

  Definition exists_in_cnf (f : formula) (c : clause) : bool := any (same_clause c) f.

  (* Definition 4.1.3: not in conflict. *)
  Definition in_same_line (c d : clause) : bool := negb (clash c d).

  (* InActiveCTLine: for each Clause Type, those of its clauses that are marked. *)
  Definition marks := list (list clause).

  Definition initial (f : formula) : marks :=
    map (fun type => filter (fun c => negb (exists_in_cnf f c)) (filled type))
        (clause_types (literal_range f)).

  (* The loops over i and j. *)
  Fixpoint every_pair {A} (p : A -> A -> bool) (xs : list A) : bool :=
    match xs with
    | [] => true
    | j :: rest => if every (fun i => p i j) rest then every_pair p rest else false
    end.

  (* The loops over FCTi and FCTj: each two types have marked clauses that form a Valid Clause
     Triple with k (definition 4.2.1). *)
  Definition stays_marked (active : marks) (k : clause) : bool :=
    every_pair (fun i j => any (fun ci => any (in_same_line ci) j) i)
               (map (filter (in_same_line k)) active).

  Definition unmark (k : clause) (active : marks) : marks :=
    map (filter (fun c => negb (same_clause k c))) active.

  (* The loop over k: one round of the while loop. *)
  Definition pass (n : nat) (active : marks) : marks :=
    fold_left (fun now k => if stays_marked now k then now else unmark k now)
              (possible_clauses n) active.

  (* The last loop of the listing returns UNSATISFIABLE. *)
  Definition none_marked (active : marks) : bool :=
    match concat active with [] => true | _ => false end.

  Definition accepts (f : formula) : Prop :=
    ends_accepting (pass (literal_range f)) none_marked (initial f).

  (* Observation 4.2.9. *)
  Definition claim : Prop :=
    forall f, has_widths 3 3 f ->
      unsatisfiable f -> ever_rejects (pass (literal_range f)) none_marked (initial f).

  (* Observation 4.2.8. Without a clause there is no literal range, and no Possible Clause. *)
  Definition sound : Prop :=
    forall f a, has_widths 3 3 f -> f <> [] -> satisfies a f ->
      ~ ever_rejects (pass (literal_range f)) none_marked (initial f).

  (* What follows is checked by Coq, and need not be read. *)
  Definition check (fuel : nat) (f : formula) : bool :=
    check_loop (pass (literal_range f)) none_marked
      (list_eq_dec (list_eq_dec (list_eq_dec Z.eq_dec))) fuel (initial f).

  Theorem check_sound fuel f : check fuel f = true -> accepts f.
  Proof. apply check_loop_sound. Qed.

  Theorem refute f : has_widths 3 3 f -> unsatisfiable f -> accepts f -> ~ claim.
  Proof. intros Hform Hunsat [_ Hnever] Hclaim. now apply Hnever, Hclaim. Qed.
End Mueller.
