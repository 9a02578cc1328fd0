(* Randomised algorithms, their chance to find a model, and what it is to bound that chance. The
   numbers are rationals, since Coq's reals rest on axioms. *)
From Coq Require Import Bool List QArith ZArith.
From Sataudit Require Import Cnf.
Import ListNotations.
Open Scope Q_scope.

Definition rational (n : nat) : Q := inject_Z (Z.of_nat n).

Fixpoint power (q : Q) (n : nat) : Q := match n with O => 1 | S fewer => q * power q fewer end.

Fixpoint sum {A} (g : A -> Q) (xs : list A) : Q :=
  match xs with [] => 0 | x :: rest => g x + sum g rest end.

(* A result that is sure, or that follows a uniform choice. No algorithm here picks from an empty
   list before it has stopped. *)
Inductive random (X : Type) : Type :=
  | Sure (x : X)
  | Pick {A : Set} (options : list A) (next : A -> random X).
Arguments Sure {X}.
Arguments Pick {X A}.

(* The expected value of g. *)
Fixpoint mean {X} (g : X -> Q) (r : random X) : Q :=
  match r with
  | Sure x => g x
  | Pick options next => sum (fun o => mean g (next o)) options / rational (length options)
  end.

(* The probability to be solved now, or after one of the next steps. *)
Fixpoint success {X} (step : X -> random X) (solved : X -> bool) (steps : nat) (x : X) : Q :=
  if solved x then 1
  else match steps with O => 0 | S fewer => mean (success step solved fewer) (step x) end.

(* States are tables. This one differs from s at i alone. *)
Definition set {A} (s : nat -> A) (i : nat) (x : A) : nat -> A :=
  fun j => if (j =? i)%nat then x else s j.

Definition bound (start drift : Q) (k steps : nat) : Q :=
  power start k + rational steps * power drift k.

Section Statements.
  (* [chance r f steps] is the probability that an algorithm, read in the way r, solves f. *)
  Context {reading : Type} (chance : reading -> formula -> nat -> Q).

  Definition bounded_on (family : nat -> formula) (start drift : Q) : Prop :=
    forall r k steps, (2 <= k)%nat -> chance r (family k) steps <= bound start drift k steps.

  (* The claim at its weakest: some polynomial budget solves each satisfiable formula half of the
     time, under a reading that may be chosen for that formula. *)
  Definition succeeds_in_polynomial_time : Prop :=
    exists factor degree : nat, forall f a, has_widths 3 3 f -> f <> [] -> satisfies a f ->
      exists r, 1 # 2 <= chance r f (factor * length f ^ degree)%nat.
End Statements.
