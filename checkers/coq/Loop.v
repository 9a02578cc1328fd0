(* Algorithms that repeat a pass until nothing changes, and say "unsatisfiable" if some test holds
   of their state. The definitions speak of every number of passes. Only the checker has fuel, and
   it succeeds only where it has seen a pass that changes nothing. *)
From Coq Require Import Bool List Arith.

Section Loop.
  Context {state : Type} (pass : state -> state) (rejected : state -> bool).

  Fixpoint after (passes : nat) (s : state) : state :=
    match passes with 0 => s | S fewer => after fewer (pass s) end.

  Definition ever_rejects (start : state) : Prop :=
    exists passes, rejected (after passes start) = true.

  (* The loop ends, and no number of passes rejects. *)
  Definition ends_accepting (start : state) : Prop :=
    (exists passes, pass (after passes start) = after passes start) /\ ~ ever_rejects start.

  Variable same : forall s t : state, {s = t} + {s <> t}.

  Fixpoint check_loop (fuel : nat) (s : state) : bool :=
    match fuel with
    | 0 => false
    | S less =>
        if rejected s then false
        else let next := pass s in if same next s then true else check_loop less next
    end.

  Lemma after_fixpoint s : pass s = s -> forall passes, after passes s = s.
  Proof. intros H. induction passes; cbn; [reflexivity|now rewrite H]. Qed.

  Lemma after_keeps (P : state -> Prop) :
    (forall s, P s -> P (pass s)) -> forall passes s, P s -> P (after passes s).
  Proof. intros H. induction passes; cbn; auto. Qed.

  Theorem check_loop_sound fuel : forall s, check_loop fuel s = true -> ends_accepting s.
  Proof.
    induction fuel as [|less IH]; intros s; cbn; [discriminate|].
    destruct (rejected s) eqn:Hnow; [discriminate|].
    destruct (same (pass s) s) as [Hfixed|_]; intros Hrest.
    - split; [now exists 0|]. intros [passes H]. rewrite after_fixpoint in H; congruence.
    - destruct (IH _ Hrest) as [[passes Hends] Hnever]. split; [now exists (S passes)|].
      intros [[|fewer] H]; cbn in H; [congruence|]. apply Hnever. now exists fewer.
  Qed.
End Loop.
