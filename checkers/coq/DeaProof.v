(* Facts about the chain that both families need. Coq checks them, so they need not be read. *)
From Coq Require Import Bool Lia List QArith Lqa ZArith.
From Sataudit Require Import Cnf Chance ChanceProof Dea.
Import ListNotations.

Module DeaProof.
  Import Dea.

  Definition agree (ls : list literal) : Prop := forall l, In l ls -> ~ In (- l)%Z ls.

  Definition force (ls : list literal) (a : assignment) : assignment :=
    fun v => if has (Zpos v) ls then true else if has (Zneg v) ls then false else a v.

  Lemma has_false l ls : ~ In l ls -> has l ls = false.
  Proof. rewrite <- has_true. apply not_true_is_false. Qed.

  Lemma force_in ls a l : agree ls -> In l ls -> holds (force ls a) l = true.
  Proof.
    intros H Hl. specialize (H l Hl). destruct l; cbn in *; [easy| |]; unfold force;
      now rewrite (proj2 (has_true _ _) Hl), ?(has_false _ _ H).
  Qed.

  Lemma force_out ls a l : ~ In l ls -> ~ In (- l)%Z ls -> holds (force ls a) l = holds a l.
  Proof. destruct l; cbn; unfold force; intros; now rewrite ?has_false. Qed.

  Lemma extends_sound g : forall ls, agree ls -> extends ls g = true ->
    exists a, (forall l, In l ls -> holds a l = true) /\ satisfies a g.
  Proof.
    induction g as [|c g IH]; intros ls Hls; cbn [extends].
    - exists (force ls all_true). split; [auto using force_in|easy].
    - intros (l & Hl & H)%any_true. destruct (has _ _) eqn:Hnew; [easy|].
      rewrite <- not_true_iff_false, has_true in Hnew. apply IH in H as (a & Htrue & Hg).
      + exists a. split; [auto with datatypes|]. intros d [<-|Hd]; eauto with datatypes.
      + intros x [<-|Hx]; [easy|]. intros [->|Hopposite]; [|now apply (Hls x)].
        rewrite Z.opp_involutive in Hnew. auto with datatypes.
  Qed.

  Lemma extends_complete a g : forall ls,
    (forall l, In l ls -> holds a l = true) -> satisfies a g -> extends ls g = true.
  Proof.
    induction g as [|c g IH]; intros ls Hls Hg; [easy|]. cbn [extends].
    destruct (Hg c (or_introl eq_refl)) as (l & Hl & Htrue). apply any_true. exists l.
    assert (Hmore : forall x, In x (l :: ls) -> holds a x = true) by (intros x [<-|]; auto).
    rewrite has_false by (intros H%Hmore; now apply (holds_opposite a l)).
    split; [easy|]. apply IH; [easy|]. intros d Hd. apply Hg. now right.
  Qed.

  Lemma consistent_true g : consistent g = true <-> exists a, satisfies a g.
  Proof.
    split; [intros (a & _ & H)%extends_sound; [eauto|easy]|].
    intros [a H]. now apply (extends_complete a).
  Qed.

  Lemma not_implied a g c :
    satisfies a g -> (forall l, In l c -> holds a (- l)%Z = true) -> implies g c = false.
  Proof.
    intros Hg Hc. apply negb_false_iff, consistent_true. exists a.
    intros d [(l & <- & Hl)%in_map_iff|Hd]%in_app_or; eauto with datatypes.
  Qed.

  Section Chain.
    Variables (r : reading) (f : formula).

    Lemma in_clauses i : In i (clauses f) <-> (i < length f)%nat.
    Proof. clear r. unfold clauses. rewrite in_seq. lia. Qed.

    Lemma in_active s p : In p (active f s) <-> exists i, (i < length f)%nat /\ s i = Some p.
    Proof.
      clear r. unfold active. rewrite in_flat_map. setoid_rewrite in_clauses.
      split; intros (i & Hi & H); exists i; destruct (s i); cbn in *; intuition congruence.
    Qed.

    Lemma part_of i p : In p (parts r f i) -> incl p (nth i f []) /\ p <> [].
    Proof.
      unfold parts. destruct (nth i f []) as [|a [|b [|c [|]]]]; try easy.
      destruct (dea2 r); intros [<-|[<-|[<-|[]]]]; (split; [intros l; cbn; tauto|easy]).
    Qed.

    Definition legal (s : chain) : Prop := forall i p, s i = Some p -> In p (parts r f i).

    Lemma legal_set s i x : legal s -> (forall p, x = Some p -> In p (parts r f i)) ->
      legal (set s i x).
    Proof. intros Hs Hx j p. unfold set. destruct (Nat.eqb_spec j i) as [->|]; auto. Qed.

    Lemma legal_add s i : legal s -> always legal (add_any r f s i).
    Proof. intros Hs p Hp. apply legal_set; [easy|]. now intros q [= <-]. Qed.

    (* However "satisfied" is read, each model of a finished chain is a model of the formula. *)
    Lemma solved_models s : (forall c, In c f -> proper c) -> legal s -> solved r f s = true ->
      (exists a, satisfies a (active f s)) /\ forall a, satisfies a (active f s) -> satisfies a f.
    Proof.
      intros Hproper Hlegal [Hsome%consistent_true Hall]%andb_prop. split; [easy|].
      intros a Ha c Hc.
      destruct (In_nth _ _ [] Hc) as (i & Hi & Heq).
      pose proof (proj1 (every_true _ _) Hall i (proj2 (in_clauses i) Hi)) as H.
      unfold satisfied, represented in H. destruct (s i) as [p|] eqn:Hp.
      - destruct (Ha p) as (l & Hl & Htrue); [apply in_active; eauto|]. exists l.
        split; [|easy]. rewrite <- Heq. now apply (part_of i p (Hlegal _ _ Hp)).
      - apply any_true, not_false_is_true. intros Hnone.
        rewrite (not_implied a), andb_false_r in H; [easy..|]. intros l Hl.
        assert (Hin : In l c) by now rewrite <- Heq.
        assert (Hfalse : holds a l <> true).
        { intros Htrue. rewrite (proj2 (any_true _ _)) in Hnone; [easy|eauto]. }
        destruct (Hproper c Hc) as (x & y & z & -> & Hxyz).
        destruct l as [|v|v]; cbn in Hin, Hfalse |- *; [lia|now destruct (a v)..].
    Qed.
  End Chain.

  Lemma seven_proper x c : (0 < x)%Z -> In c (seven x) -> proper c.
  Proof.
    intros Hx H. repeat destruct H as [<-|H]; try easy; do 3 eexists; (split; [reflexivity|lia]).
  Qed.

  Lemma seven_literals x c l : In c (seven x) -> In l c -> (0 < x -> x <= Z.abs l <= x + 2)%Z.
  Proof. intros H. repeat destruct H as [<-|H]; try easy; cbn [In]; lia. Qed.

  Lemma holds_negated a l : l <> 0%Z -> holds a (- l)%Z = negb (holds a l).
  Proof. destruct l; cbn; now rewrite ?negb_involutive. Qed.

  Lemma seven_model a x : (0 < x)%Z -> satisfies a (seven x) ->
    forall l, (x <= l <= x + 2)%Z -> holds a l = true.
  Proof.
    intros Hx H l Hl.
    assert (Hall : every (any (holds a)) (seven x) = true).
    { apply every_true. intros c Hc. now apply any_true, H. }
    cbn [seven every any] in Hall. rewrite !holds_negated in Hall by lia.
    assert (l = x \/ l = x + 1 \/ l = x + 2)%Z as [->|[->| ->]] by lia;
      now destruct (holds a x), (holds a (x + 1)%Z), (holds a (x + 2)%Z).
  Qed.
End DeaProof.
