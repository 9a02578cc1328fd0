(* The proof of Mueller.sound. Coq checks it, so it need not be read. Of each Clause Type, the
   clause that a model makes false is marked at the start, and stays so. *)
From Coq Require Import Bool Lia List ZArith.
From Sataudit Require Import Cnf Loop Mueller.
Import ListNotations.
Unset Lia Cache.

Module MuellerProof.
  Import Mueller.

  Lemma choose_from {A} (xs : list A) : forall count ys, In ys (choose count xs) -> incl ys xs.
  Proof.
    induction xs as [|x xs IH]; intros [|count] ys; cbn; try (now intros [<-|[]]); [easy|].
    intros [(zs & <- & H)%in_map_iff|H]%in_app_or; apply IH in H; auto with datatypes.
  Qed.

  Lemma every_pair_true {A} (p : A -> A -> bool) xs :
    (forall i j, In i xs -> In j xs -> p i j = true) -> every_pair p xs = true.
  Proof.
    induction xs as [|x xs IH]; intros H; cbn in *; [easy|].
    rewrite (proj2 (every_true _ _)); auto.
  Qed.

  Section Model.
    Variable a : assignment.

    Let opposite : assignment := fun v => negb (a v).
    Let on_line (c : clause) := every (holds opposite) c = true.
    Let has_line (active : marks) :=
      active <> [] /\ forall type, In type active -> exists c, In c type /\ on_line c.

    Lemma same_line c d : on_line c -> on_line d -> in_same_line c d = true.
    Proof.
      intros Hc Hd. unfold in_same_line. now rewrite (no_clash opposite) by now apply every_true.
    Qed.

    Lemma filled_on_line type : ~ In 0%Z type -> exists c, In c (filled type) /\ on_line c.
    Proof.
      induction type as [|v type IH]; intros H; cbn in H.
      { exists []. split; [now left|reflexivity]. }
      destruct IH as (c & Hc & Hline); [tauto|].
      exists ((if holds opposite v then v else (- v)%Z) :: c). split.
      - apply in_or_app. destruct (holds opposite v); auto using in_map.
      - unfold on_line. destruct v as [|v|v]; [tauto| |];
          cbn; destruct (opposite v) eqn:Hv; cbn; now rewrite Hv.
    Qed.

    Lemma initial_has_line f : 3 <= literal_range f -> satisfies a f -> has_line (initial f).
    Proof.
      intros Hrange Hmodel. split.
      { unfold initial. destruct (literal_range f) as [|[|[|[|n]]]]; [lia..|easy|easy]. }
      intros marked (type & <- & Htype%choose_from)%in_map_iff.
      destruct (filled_on_line type) as (c & Hc & Hline).
      { intros (v & Hv & Hin%in_seq)%Htype%in_map_iff. lia. }
      exists c. split; [|easy]. apply filter_In. split; [easy|].
      apply negb_true_iff, not_true_is_false. intros (d & Hd & [_ Hsame]%andb_prop)%any_true.
      destruct (Hmodel d Hd) as (l & Hl & Htrue).
      apply (proj1 (every_true _ _) Hsame), has_true, (proj1 (every_true _ _) Hline) in Hl.
      unfold opposite in Hl. destruct l as [|v|v]; cbn in *; now try destruct (a v).
    Qed.

    Lemma line_stays_marked active k : has_line active -> on_line k -> stays_marked active k = true.
    Proof.
      intros [_ H] Hk. apply every_pair_true.
      intros i j (ti & <- & (ci & Hi & Hci)%H)%in_map_iff (tj & <- & (cj & Hj & Hcj)%H)%in_map_iff.
      apply any_true. exists ci. rewrite filter_In, any_true. split; [auto using same_line|].
      exists cj. rewrite filter_In. auto using same_line.
    Qed.

    Lemma pass_has_line n active : has_line active -> has_line (pass n active).
    Proof.
      unfold pass. revert active.
      induction (possible_clauses n) as [|k ks IH]; intros active H; [easy|]. apply IH.
      destruct (stays_marked active k) eqn:Hstays; [easy|].
      split; [destruct H; now destruct active|].
      intros marked (type & <- & (c & Hc & Hline)%(proj2 H))%in_map_iff.
      exists c. split; [|easy]. apply filter_In. split; [easy|].
      apply negb_true_iff, not_true_is_false. intros [Hsame _]%andb_prop.
      rewrite line_stays_marked in Hstays; [easy..|]. apply every_true. intros l Hl.
      now apply (proj1 (every_true _ _) Hline), has_true, (proj1 (every_true _ _) Hsame).
    Qed.

    Lemma never_rejects f : 3 <= literal_range f -> satisfies a f ->
      ~ ever_rejects (pass (literal_range f)) none_marked (initial f).
    Proof.
      intros Hrange Hmodel [passes Hrejects].
      destruct (after_keeps _ _ (pass_has_line (literal_range f)) passes _
                            (initial_has_line f Hrange Hmodel)) as [Hsome Hline].
      destruct (after _ _ _) as [|[|c type] rest]; [easy| |easy].
      now destruct (Hline [] (or_introl eq_refl)) as (c & [] & _).
    Qed.
  End Model.

  Lemma other_variables l c : distinct_variables (l :: c) = true ->
    distinct_variables c = true /\ 0 < Z.abs_nat l /\ forall k, In k c ->
      Z.abs_nat l <> Z.abs_nat k.
  Proof.
    cbn [distinct_variables clash any].
    destruct (has l c) eqn:Hsame, (has (- l)%Z c) eqn:Hopposite, (Z.eqb_spec l 0); try easy.
    intros H. split; [easy|]. split; [lia|]. intros k Hk%has_true Heq.
    assert (k = l \/ k = - l)%Z as [->| ->] by (clear - Heq; lia); congruence.
  Qed.

  Lemma range_of_three f : has_widths 3 3 f -> f <> [] -> 3 <= literal_range f.
  Proof.
    destruct f as [|c f]; [easy|]. intros H _.
    pose proof (proj1 (every_true _ _) H c (or_introl eq_refl)) as Hc. clear H.
    destruct c as [|x [|y [|z [|]]]]; try discriminate Hc.
    apply andb_prop in Hc as [_ (Hc & Hx & Hxs)%other_variables].
    apply other_variables in Hc as ((_ & Hz & _)%other_variables & Hy & Hys).
    pose proof (Hxs y (or_introl eq_refl)) as Hxy.
    specialize (Hxs z (or_intror (or_introl eq_refl))).
    specialize (Hys z (or_introl eq_refl)).
    unfold literal_range. cbn [concat app map list_max fold_right]. rewrite !Nat.max_le_iff.
    set (p := Z.abs_nat x) in *. set (q := Z.abs_nat y) in *. set (r := Z.abs_nat z) in *.
    clearbody p q r. enough (3 <= p \/ 3 <= q \/ 3 <= r) by tauto. lia.
  Qed.

  Theorem is_sound : sound.
  Proof.
    intros f a Hform Hsome. now apply never_rejects, range_of_three.
  Qed.
End MuellerProof.
