(* Formulas in conjunctive normal form, and what it means to satisfy one. Every theorem of
   sataudit is stated in these words. *)
From Coq Require Import Bool List ZArith.
Import ListNotations.

(* As in DIMACS: 3 is the third variable, and -3 is its negation. *)
Definition literal := Z.
Definition clause := list literal.
Definition formula := list clause.
Definition assignment := positive -> bool.

Definition holds (a : assignment) (l : literal) : bool :=
  match l with Zpos v => a v | Zneg v => negb (a v) | Z0 => false end.

Definition satisfies (a : assignment) (f : formula) : Prop :=
  forall c, In c f -> exists l, In l c /\ holds a l = true.

Definition unsatisfiable (f : formula) : Prop := forall a, ~ satisfies a f.

(* The library's existsb and forallb, but stopping at the first element that decides. *)
Fixpoint any {A} (p : A -> bool) (xs : list A) : bool :=
  match xs with [] => false | x :: rest => if p x then true else any p rest end.

Fixpoint every {A} (p : A -> bool) (xs : list A) : bool :=
  match xs with [] => true | x :: rest => if p x then every p rest else false end.

Definition has (l : literal) (c : clause) : bool := any (Z.eqb l) c.

(* Some variable is positive in one list and negative in the other. *)
Definition clash (c d : list literal) : bool := any (fun l => has (- l)%Z d) c.

Fixpoint distinct_variables (c : clause) : bool :=
  match c with
  | [] => true
  | l :: rest => negb (has l rest || clash [l] rest || (l =? 0)%Z) && distinct_variables rest
  end.

(* Every clause has from [least] to [most] literals, on different variables. *)
Definition has_widths (least most : nat) (f : formula) : Prop :=
  every (fun c => (least <=? length c) && (length c <=? most) && distinct_variables c) f = true.

(* The assignment that makes just the listed variables true. *)
Definition assign (model : list literal) : assignment := fun v => has (Zpos v) model.

Lemma any_true {A} (p : A -> bool) xs : any p xs = true <-> exists x, In x xs /\ p x = true.
Proof.
  rewrite <- existsb_exists. induction xs as [|x rest IH]; cbn; [|destruct (p x)]; easy.
Qed.

Lemma every_true {A} (p : A -> bool) xs : every p xs = true <-> forall x, In x xs -> p x = true.
Proof.
  rewrite <- forallb_forall. induction xs as [|x rest IH]; cbn; [|destruct (p x)]; easy.
Qed.

Lemma has_true l c : has l c = true <-> In l c.
Proof.
  unfold has. rewrite any_true. split; [|exists l; now rewrite Z.eqb_refl].
  intros (k & Hk & Heq). now apply Z.eqb_eq in Heq as ->.
Qed.

Lemma holds_opposite a l : holds a l = true -> holds a (- l)%Z = true -> False.
Proof. destruct l as [|v|v]; cbn; try destruct (a v); discriminate. Qed.

Lemma no_clash a c d :
  (forall l, In l c -> holds a l = true) -> (forall l, In l d -> holds a l = true) ->
  clash c d = false.
Proof.
  intros Hc Hd. apply not_true_is_false. intros (l & Hl & Hopposite%has_true)%any_true.
  apply (holds_opposite a l); auto.
Qed.

Theorem check_model_sound a f : every (any (holds a)) f = true -> satisfies a f.
Proof. intros H c Hc. apply any_true. now apply (proj1 (every_true _ _) H). Qed.
