(* The basic algorithm of Sergey Gubin, "A polynomial time algorithm for 3-SAT", sections 1 and 3. *)
From Coq Require Import Bool List ZArith.
From Sataudit Require Import Cnf Loop.
Import ListNotations.

Module Gubin.
  (* Section 1. A string of a clause's truth table is given by the literals that it makes true. *)
  Fixpoint truth_table (c : clause) : list (list literal) :=
    match c with
    | [] => [[]]
    | l :: rest => flat_map (fun s => [l :: s; (- l)%Z :: s]) (truth_table rest)
    end.

  Definition value (c : clause) (s : list literal) : bool := any (fun l => has l s) c.

  (* Conditions 1 and 2. *)
  Definition compatible ci s cj t : bool := value ci s && value cj t && negb (clash s t).

  Definition box := list (list bool).
  Definition matrix := list (list box).

  Definition compatibility_box (ci cj : clause) : box :=
    map (fun s => map (fun t => compatible ci s cj t) (truth_table cj)) (truth_table ci).

  Definition compatibility_matrix (f : formula) : matrix :=
    map (fun ci => map (compatibility_box ci) f) f.

  (* The columns of a table that is given by its rows. *)
  Fixpoint columns {A} (rows : list (list A)) : list (list A) :=
    match rows with
    | [] => []
    | [row] => map (fun x => [x]) row
    | row :: rest => map (fun '(x, column) => x :: column) (combine row (columns rest))
    end.

  (* Combines each row of one table with each column of another. *)
  Definition times {A} (dot : list A -> list A -> A) (P Q : list (list A)) : list (list A) :=
    let Q_columns := columns Q in map (fun row => map (dot row) Q_columns) P.

  Fixpoint some_both (xs ys : list bool) : bool :=
    match xs, ys with
    | x :: xs', y :: ys' => if x && y then true else some_both xs' ys'
    | _, _ => false
    end.

  (* Footnote 3: the product and the conjunction of Boolean matrices. *)
  Definition product : box -> box -> box := times some_both.

  Definition conjunction (A B : box) : box :=
    map (fun '(a, b) => map (fun '(x, y) => x && y) (combine a b)) (combine A B).

  (* Formula 3.1: box ij becomes the conjunction over k of the products of boxes ik and kj. *)
  Definition depleted_box (row_i column_j : list box) : box :=
    match map (fun '(Cik, Ckj) => product Cik Ckj) (combine row_i column_j) with
    | [] => []
    | first :: others => fold_left conjunction others first
    end.

  Definition depletion (C : matrix) : matrix := times depleted_box C C.

  (* Section 2: a box entirely filled with false. *)
  Definition pattern_of_unsatisfiability (C : matrix) : bool := any (any (every (every negb))) C.

  Definition accepts (f : formula) : Prop :=
    ends_accepting depletion pattern_of_unsatisfiability (compatibility_matrix f).

  (* Theorem 3.1, second sentence. *)
  Definition claim : Prop :=
    forall f, has_widths 1 3 f ->
      unsatisfiable f <->
      ever_rejects depletion pattern_of_unsatisfiability (compatibility_matrix f).

  (* Section 2: the elements at string [mu i] of each clause i are all true. *)
  Definition solution_grid (mu : nat -> nat) (C : matrix) : Prop :=
    forall i j, i < length C -> j < length C ->
      nth (mu j) (nth (mu i) (nth j (nth i C []) []) []) false = true.

  (* Sections 2 and 3: depletion keeps every solution grid, and "unsatisfiable" is right. *)
  Definition sound : Prop :=
    (forall f mu passes, solution_grid mu (compatibility_matrix f) ->
       solution_grid mu (after depletion passes (compatibility_matrix f))) /\
    (forall f a, has_widths 1 3 f -> satisfies a f ->
       ~ ever_rejects depletion pattern_of_unsatisfiability (compatibility_matrix f)).

  (* What follows is checked by Coq, and need not be read. *)
  Definition check (fuel : nat) (f : formula) : bool :=
    check_loop depletion pattern_of_unsatisfiability
      (list_eq_dec (list_eq_dec (list_eq_dec (list_eq_dec bool_dec)))) fuel (compatibility_matrix f).

  Theorem check_sound fuel f : check fuel f = true -> accepts f.
  Proof. apply check_loop_sound. Qed.

  Theorem refute f : has_widths 1 3 f -> unsatisfiable f -> accepts f -> ~ claim.
  Proof. intros Hform Hunsat [_ Hnever] Hclaim. now apply Hnever, Hclaim. Qed.
End Gubin.
