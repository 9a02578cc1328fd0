(* A checker for LRAT proofs without RAT steps (Cruz-Filipe, Heule, Hunt, Kaufmann and
   Schneider-Kamp, "Efficient certified RAT verification"), and its soundness. Coq checks the
   soundness proof, so nothing in this file need be read in order to trust a theorem. *)
From Coq Require Import Bool FMapPositive List ZArith.
From Sataudit Require Import Cnf.
Import ListNotations.

(* A step's number, its clause, and the numbers of the clauses that become unit in turn. *)
Inductive step := Step (number : positive) (lemma : clause) (hints : list positive).

Definition database := PositiveMap.t clause.

(* Unit propagation. [false_literals] are those assumed or found to be false. *)
Fixpoint conflicts (db : database) (false_literals : list literal) (hints : list positive) : bool :=
  match hints with
  | [] => false
  | hint :: later =>
      match PositiveMap.find hint db with
      | None => false
      | Some c =>
          match filter (fun l => negb (has l false_literals)) c with
          | [] => true
          | unit :: others =>
              if every (Z.eqb unit) others then conflicts db ((- unit)%Z :: false_literals) later
              else false
          end
      end
  end.

Fixpoint derives_empty (db : database) (proof : list step) : bool :=
  match proof with
  | [] => false
  | Step number lemma hints :: later =>
      if conflicts db lemma hints then
        match lemma with
        | [] => true
        | _ => derives_empty (PositiveMap.add number lemma db) later
        end
      else false
  end.

Fixpoint numbered (first : positive) (f : formula) : database :=
  match f with
  | [] => PositiveMap.empty clause
  | c :: rest => PositiveMap.add first c (numbered (Pos.succ first) rest)
  end.

Definition check_refutation (f : formula) (proof : list step) : bool :=
  derives_empty (numbered 1 f) proof.

Section Soundness.
  Variable a : assignment.

  Let true_clause (c : clause) := exists l, In l c /\ holds a l = true.
  Let true_database (db : database) :=
    forall number c, PositiveMap.find number db = Some c -> true_clause c.

  Lemma add_true number c db :
    true_clause c -> true_database db -> true_database (PositiveMap.add number c db).
  Proof.
    intros Hc Hdb other d. destruct (Pos.eq_dec other number) as [->|Hother].
    - rewrite PositiveMap.gss. now intros [= <-].
    - rewrite PositiveMap.gso by assumption. apply Hdb.
  Qed.

  Lemma numbered_true f : satisfies a f -> forall first, true_database (numbered first f).
  Proof.
    induction f as [|c rest IH]; intros Hf first; cbn [numbered].
    - intros number c. now rewrite PositiveMap.gempty.
    - apply add_true; [apply Hf; now left|]. apply IH. intros d Hd. apply Hf. now right.
  Qed.

  Lemma conflicts_sound db : true_database db ->
    forall hints literals, conflicts db literals hints = true -> true_clause literals.
  Proof.
    intros Hdb. induction hints as [|hint later IH]; intros literals; cbn; [discriminate|].
    destruct (PositiveMap.find hint db) as [c|] eqn:Hfound; [|discriminate].
    destruct (Hdb _ _ Hfound) as (l & Hin & Htrue).
    destruct (has l literals) eqn:Hhas.
    { apply any_true in Hhas as (k & Hk & Heq). apply Z.eqb_eq in Heq as <-. now exists l. }
    assert (Hopen : In l (filter (fun k => negb (has k literals)) c)).
    { apply filter_In. now rewrite Hhas. }
    destruct (filter _ c) as [|unit others]; [contradiction|].
    destruct (every (Z.eqb unit) others) eqn:Hunit; [|discriminate].
    assert (unit = l) as ->.
    { destruct Hopen as [Heq|Hother]; [assumption|].
      now apply Z.eqb_eq, (proj1 (every_true _ _) Hunit). }
    intros Hrest. destruct (IH _ Hrest) as (k & [<-|Hk] & Hholds).
    - now destruct (holds_opposite a l).
    - now exists k.
  Qed.

  Lemma derives_empty_sound proof : forall db, true_database db -> derives_empty db proof <> true.
  Proof.
    induction proof as [|[number lemma hints] later IH]; intros db Hdb; cbn; [discriminate|].
    destruct (conflicts db lemma hints) eqn:Hconflict; [|discriminate].
    pose proof (conflicts_sound db Hdb _ _ Hconflict) as Hlemma.
    destruct lemma; [now destruct Hlemma as (l & [] & _)|]. now apply IH, add_true.
  Qed.
End Soundness.

Theorem check_refutation_sound f proof : check_refutation f proof = true -> unsatisfiable f.
Proof. intros H a Ha. exact (derives_empty_sound a proof _ (numbered_true a f Ha 1) H). Qed.
