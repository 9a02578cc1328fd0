(* The bound for the valuation walk. Coq checks it, so it need not be read. The potential has a
   factor [below] for each variable under 1. While two variables are at 1, a minimal clause has two
   at 1, or three at 0, so a step loses a variable four times as often as it gains one. *)
From Coq Require Import Bool Lia List QArith Lqa ZArith.
From Sataudit Require Import Cnf Chance ChanceProof Walk.
Import ListNotations.

Module WalkProof.
  Import Walk.

  Definition mixed (x y z : nat) : clause := [Z.of_nat x; - Z.of_nat y; - Z.of_nat z]%Z.
  Definition plain (x y z : nat) : clause := [Z.of_nat x; Z.of_nat y; Z.of_nat z].
  Definition triple (n x y z : nat) : Prop :=
    (1 <= x <= n /\ 1 <= y <= n /\ 1 <= z <= n /\ x <> y /\ x <> z /\ y < z)%nat.

  Lemma mixed_in k x y z : triple (k + 2) x y z -> In (mixed x y z) (family k).
  Proof.
    intros H. unfold triple in H. apply in_or_app. right.
    apply in_flat_map. exists x. split; [apply in_seq; lia|].
    apply in_flat_map. exists y. split; [apply in_seq; lia|].
    apply in_flat_map. exists z. split; [apply in_seq; lia|].
    rewrite (proj2 (Nat.ltb_lt _ _)), !(proj2 (Nat.eqb_neq _ _)) by lia. now left.
  Qed.

  Lemma in_family k c : (2 <= k)%nat -> In c (family k) ->
    exists x y z, triple (k + 2) x y z /\ (c = plain x y z \/ c = mixed x y z).
  Proof.
    unfold triple. intros Hk [H|H]%in_app_or.
    - destruct H as [<-|[<-|[<-|[<-|[]]]]];
        [exists 1%nat, 2%nat, 3%nat|exists 1%nat, 2%nat, 4%nat|exists 1%nat, 3%nat, 4%nat|
         exists 2%nat, 3%nat, 4%nat]; (split; [lia|now left]).
    - apply in_flat_map in H
        as (x & Hx%in_seq & (y & Hy%in_seq & (z & Hz%in_seq & H)%in_flat_map)%in_flat_map).
      destruct (Nat.ltb_spec y z), (Nat.eqb_spec x y), (Nat.eqb_spec x z); try easy.
      destruct H as [<-|[]]. exists x, y, z. split; [lia|now right].
  Qed.

  Lemma is_ordinary : ordinary family.
  Proof.
    intros k Hk. destruct (proper_formula (family k)).
    { intros c (x & y & z & Ht & [->| ->])%(in_family k c Hk); unfold triple in Ht;
        do 3 eexists; (split; [reflexivity|lia]). }
    repeat split; try easy. apply small_enough; [easy|]. unfold family. rewrite app_length.
    eapply Nat.le_trans.
    - apply Nat.add_le_mono_l. do 3 (apply length_flat_map; intros ?).
      instantiate (1 := 1%nat). destruct (_ && _); cbn; lia.
    - rewrite seq_length. cbn [length]. nia.
  Qed.

  Lemma in_variables k v : (2 <= k)%nat -> In v (variables (family k)) <-> (1 <= v <= k + 2)%nat.
  Proof.
    intros Hk. unfold variables. rewrite nodup_In, in_map_iff. split.
    - intros (l & <- & (c & (x & y & z & Ht & [->| ->])%(in_family k c Hk) & Hl)%in_concat);
        unfold triple in Ht; cbn in Hl; lia.
    - intros Hv. exists (Z.of_nat v). split; [lia|]. apply in_concat.
      destruct (le_lt_dec v 2); [exists (mixed v 3 4)|exists (mixed v 1 2)];
        (split; [apply mixed_in; unfold triple; lia|now left]).
  Qed.

  Section Potential.
    Variables (below first : Q) (r : reading) (k : nat).
    Hypotheses (Hk : (2 <= k)%nat) (Hbelow : 0 < below <= 1)
               (Hbalance : 4 * below * below + 1 <= 5 * below)
               (Hfirst : 1 + 2 * below <= 3 * first).

    Let f := family k.
    Let vs := variables f.
    Let weight (level : nat) : Q := if (level =? M r)%nat then 1 else below.
    Let phi (s : levels) : Q := product (fun v => weight (s v)) vs.
    Let good (s : levels) : Prop := forall v, (s v <= M r)%nat.
    Let among (v : nat) : Prop := (1 <= v <= k + 2)%nat.

    Lemma weight_range level : below <= weight level <= 1.
    Proof. unfold weight. destruct (_ =? _)%nat; lra. Qed.

    Lemma weight_nonneg level : 0 <= weight level.
    Proof. pose proof (weight_range level). lra. Qed.

    Lemma phi_nonneg s : 0 <= phi s.
    Proof. apply product_nonneg. intros. apply weight_nonneg. Qed.

    Lemma phi_split s v : among v -> exists rest, 0 <= rest /\
      phi s == weight (s v) * rest /\ forall level, phi (set s v level) == weight level * rest.
    Proof.
      intros Hv. destruct (product_split (fun j => weight (s j)) v vs) as (rest & H0 & H);
        [intros; apply weight_nonneg|apply NoDup_nodup|now apply in_variables|].
      exists rest. repeat split; [easy|now apply (H (fun j => weight (s j)))|].
      intros x. unfold phi. rewrite H; [now rewrite set_same|]. intros j Hj. now rewrite set_other.
    Qed.

    Lemma moving s v : among v ->
      let next := mean phi (move r s v) in
      (s v = O -> next <= phi s) /\ (s v = M r -> next <= below * phi s) /\
      2 * below * next <= (1 + below) * phi s.
    Proof.
      intros Hv. destruct (phi_split s v Hv) as (rest & Hrest & Hnow & Hnext).
      pose proof (at_least_two r) as HM. cbn zeta. unfold move. unfold weight in Hnow.
      assert (H1 : 0 <= below * rest) by nra.
      assert (H2 : below * (below * rest) <= below * rest) by nra.
      assert (H3 : below * rest <= rest) by nra.
      destruct (Nat.eqb_spec (s v) 0), (Nat.eqb_spec (s v) (M r)); [lia|..]; cbn [mean sum length];
        rewrite !Hnext, Hnow; unfold Qdiv; change (/ rational 1) with 1;
          change (/ rational 2) with (1 # 2);
        unfold weight;
        repeat match goal with |- context [(?p =? ?q)%nat] => destruct (Nat.eqb_spec p q) end;
        try lia; repeat split; intros; try lia; lra.
    Qed.

    Lemma shortfall_plain s x y z : triple (k + 2) x y z ->
      shortfall r s (plain x y z) = ((M r - s x) * ((M r - s y) * (M r - s z)))%nat.
    Proof.
      unfold triple, shortfall, lack. intros H. cbn [plain map fold_right].
      rewrite !(proj2 (Z.ltb_lt _ _)), !Zabs2Nat.id by lia. lia.
    Qed.

    Lemma abs_negative v : Z.abs_nat (- Z.of_nat v) = v.
    Proof. lia. Qed.

    Lemma shortfall_mixed s x y z : triple (k + 2) x y z ->
      shortfall r s (mixed x y z) = ((M r - s x) * (s y * s z))%nat.
    Proof.
      unfold triple, shortfall, lack. intros H. cbn [mixed map fold_right].
      rewrite (proj2 (Z.ltb_lt _ _)), !(proj2 (Z.ltb_ge _ _)), Zabs2Nat.id, !abs_negative by lia.
      lia.
    Qed.

    Let two_true (s : levels) : Prop :=
      exists y z, among y /\ among z /\ y <> z /\ s y = M r /\ s z = M r.

    Lemma worst s x : two_true s -> among x -> s x <> M r ->
      exists c, In c f /\ shortfall r s c = ((M r - s x) * (M r * M r))%nat.
    Proof.
      intros (y & z & Hy & Hz & Hyz & Ey & Ez) Hx Hne. unfold among in *.
      assert (x <> y /\ x <> z) by (split; congruence).
      assert (triple (k + 2) x y z \/ triple (k + 2) x z y) as [Ht|Ht] by (unfold triple; lia);
        (eexists; split; [exact (mixed_in _ _ _ _ Ht)|]); now rewrite shortfall_mixed, Ey, Ez.
    Qed.

    Lemma both_full (a b c m : nat) :
      (0 < a -> b <= m -> c <= m -> a * (m * m) <= a * (b * c) -> b = m /\ c = m)%nat.
    Proof. intros Ha Hb Hc H%Nat.mul_le_mono_pos_l; [nia|easy]. Qed.

    Lemma three s (a b c : literal) :
      mean phi (Pick [a; b; c] (fun l => move r s (Z.abs_nat l))) ==
      (mean phi (move r s (Z.abs_nat a)) + mean phi (move r s (Z.abs_nat b)) +
       mean phi (move r s (Z.abs_nat c))) * (1 # 3).
    Proof.
      generalize (move r s). intros next. cbn [mean sum length]. change (rational 3) with 3. field.
    Qed.

    Lemma near s v : good s -> two_true s -> among v -> s v <> M r ->
      mean phi (step r f s) <= phi s.
    Proof.
      intros Hs Htwo Hv Hne. pose proof (phi_nonneg s) as Hphi. pose proof (at_least_two r) as HM.
      apply pick_le; [easy|]. intros c [Hc Hleast]%filter_In. rewrite every_true in Hleast.
      assert (Hworst : forall x, among x -> ((M r - s x) * (M r * M r) <= shortfall r s c)%nat).
      { intros x Hx. destruct (Nat.eq_dec (s x) (M r)) as [->|Hother]; [rewrite Nat.sub_diag; lia|].
        destruct (worst s x Htwo Hx Hother) as (d & Hd & <-). now apply Nat.leb_le, Hleast. }
      assert (Hpos : (0 < shortfall r s c)%nat).
      { eapply Nat.lt_le_trans; [|apply (Hworst v Hv)]. specialize (Hs v).
        repeat apply Nat.mul_pos_pos; lia. }
      destruct (in_family k c Hk Hc) as (x & y & z & Ht & Hshape).
      assert (among x /\ among y /\ among z) as (Hx & Hy & Hz) by (unfold among, triple in *; lia).
      destruct (moving s x Hx) as (X0 & _ & X), (moving s y Hy) as (Y0 & Y1 & _),
               (moving s z Hz) as (Z0 & Z1 & _).
      destruct Hshape as [->| ->]; unfold plain at 1 || unfold mixed at 1;
        rewrite three, ?Zabs2Nat.id, ?abs_negative.
      - rewrite shortfall_plain in Hworst, Hpos by easy.
        apply Nat.lt_0_mul' in Hpos as [Px [Py _]%Nat.lt_0_mul'].
        destruct (both_full _ _ _ _ Px (Nat.le_sub_l _ _) (Nat.le_sub_l _ _) (Hworst x Hx))
          as [Ey Ez].
        specialize (Hworst y Hy). rewrite Nat.mul_shuffle3 with (n := (M r - s x)%nat) in Hworst.
        destruct (both_full _ _ _ _ Py (Nat.le_sub_l _ _) (Nat.le_sub_l _ _) Hworst) as [Ex _].
        specialize (X0 ltac:(clear - Ex HM; lia)). specialize (Y0 ltac:(clear - Ey HM; lia)).
        specialize (Z0 ltac:(clear - Ez HM; lia)). lra.
      - rewrite shortfall_mixed in Hworst, Hpos by easy. apply Nat.lt_0_mul' in Hpos as [Px _].
        destruct (both_full _ _ _ _ Px (Hs y) (Hs z) (Hworst x Hx)) as [Ey Ez].
        specialize (Y1 Ey). specialize (Z1 Ez).
        pose proof (Qmult_le_compat_r _ _ _ Hbalance Hphi).
        assert (mean phi (move r s x) <= (3 - 2 * below) * phi s); [|lra].
        apply (Qmult_le_l _ _ (2 * below)); lra.
    Qed.

    Lemma few_true s xs : NoDup xs -> incl xs vs ->
      two_true s \/ product (fun v => weight (s v)) xs <= power below (length xs) \/
      (exists y, In y xs /\ s y = M r) /\
      below * product (fun v => weight (s v)) xs <= power below (length xs).
    Proof.
      induction 1 as [|x xs Hx _ IH]; [right; left; apply Qle_refl|].
      intros [Hin Hxs]%incl_cons_inv.
      cbn [product length power]. unfold weight at 1 3.
      destruct (IH Hxs) as [H|[H|[(y & Hy & Ey) H]]]; [now left|..];
        destruct (Nat.eqb_spec (s x) (M r)).
      - right. right. split; [eauto with datatypes|nra].
      - right. left. nra.
      - left. exists x, y. unfold among. rewrite <- !in_variables by easy.
        repeat split; [exact Hin|exact (Hxs y Hy)|congruence|easy|easy].
      - right. right. split; [eauto with datatypes|nra].
    Qed.

    Lemma many_variables : (k + 2 <= length vs)%nat.
    Proof.
      rewrite <- (seq_length (k + 2) 1). apply NoDup_incl_length; [apply seq_NoDup|].
      intros v Hv%in_seq. apply in_variables; lia.
    Qed.

    Lemma any_step s c : 0 <= c -> (forall v level, among v -> phi (set s v level) <= c) ->
      mean phi (step r f s) <= c.
    Proof.
      intros Hc H. apply pick_le; [easy|]. intros d [Hd _]%filter_In.
      apply pick_le; [easy|]. intros l Hl. apply pick_le; [easy|]. intros level _.
      apply H, (proj1 (in_variables k _ Hk)), nodup_In, in_map, in_concat. now exists d.
    Qed.

    Lemma one_step s : good s -> mean phi (step r f s) <= phi s + power below k.
    Proof.
      intros Hs. pose proof (phi_nonneg s) as Hphi.
      pose proof (power_pos below k (proj1 Hbelow)) as Hleak.
      assert (two_true s \/ below * phi s <= power below (length vs)) as [Htwo|Hfar].
      { destruct (few_true s vs (NoDup_nodup _ _) (incl_refl _)) as [H|[H|[_ H]]]; auto.
        right. fold (phi s) in H. nra. }
      - destruct (any (fun v => negb (s v =? M r)%nat) vs) eqn:Hsome.
        + apply any_true in Hsome as (v & Hv%in_variables & Hne%negb_true_iff%Nat.eqb_neq); [|easy].
          pose proof (near s v Hs Htwo Hv Hne). lra.
        + apply any_step; [lra|]. intros v level Hv.
          destruct (phi_split s v Hv) as (rest & Hrest & -> & ->). unfold weight at 2.
          destruct (s v =? M r)%nat eqn:E; [pose proof (weight_range level); nra|].
          rewrite (proj2 (any_true _ _)) in Hsome; [easy|]. exists v. rewrite E.
          split; [now apply in_variables|easy].
      - apply any_step; [lra|]. intros v level Hv.
        pose proof (power_falls below (2 + k) (length vs) ltac:(lra)
                                ltac:(pose proof many_variables; lia)) as H.
        cbn [power Nat.add] in H. destruct (phi_split s v Hv) as (rest & Hrest & Hnow & ->).
        pose proof (weight_range level). pose proof (weight_range (s v)).
        assert (phi s <= below * power below k) by (apply (Qmult_le_l _ _ below); lra).
        assert (rest <= power below k) by (apply (Qmult_le_l _ _ below); nra). nra.
    Qed.

    Lemma good_set s v level : good s -> (level <= M r)%nat -> good (set s v level).
    Proof. intros Hs H j. unfold set. now destruct (j =? v)%nat. Qed.

    Lemma finished s v : good s -> solved r f s = true -> among v -> s v = M r.
    Proof.
      intros Hs [Hall _]%andb_prop Hv. rewrite every_true in Hall.
      setoid_rewrite Nat.eqb_eq in Hall.
      assert (Hone : forall x y z, In (plain x y z) f -> triple 4 x y z -> s x = M r \/
        s y = M r \/ s z = M r).
      { intros x y z H%Hall Ht.
        rewrite shortfall_plain, !Nat.eq_mul_0 in H by (unfold triple in *; lia).
        pose proof (Hs x). pose proof (Hs y). pose proof (Hs z). lia. }
      assert (Hpair : forall y z, (1 <= y < z /\ z <= 4)%nat -> s y = M r -> s z = M r ->
        two_true s).
      { intros y z H Ey Ez. exists y, z. unfold among. lia. }
      assert (Htwo : two_true s).
      { destruct (Hone 1 2 3)%nat as [A|[A|A]]; [cbn; auto|unfold triple; lia|..];
          [destruct (Hone 2 3 4)%nat as [B|[B|B]]|destruct (Hone 1 3 4)%nat as [B|[B|B]]|
           destruct (Hone 1 2 4)%nat as [B|[B|B]]];
          first [now refine (Hpair _ _ _ A B); lia|now refine (Hpair _ _ _ B A); lia|
                 unfold triple; lia|apply in_or_app; left; cbn; auto]. }
      destruct (Nat.eq_dec (s v) (M r)) as [|Hne]; [easy|].
      destruct (worst s v Htwo Hv Hne) as (c & Hc%Hall & H). rewrite H, !Nat.eq_mul_0 in Hc.
      specialize (Hs v). lia.
    Qed.

    Lemma mean_weight : sum weight (starts r) <= first * rational (length (starts r)).
    Proof.
      assert (H : forall xs, sum weight xs ==
                below * rational (length xs) +
                (1 - below) * rational (length (filter (Nat.eqb (M r)) xs))).
      { induction xs as [|x xs IH]; cbn [sum filter length]; [rewrite rational_0; ring|].
        rewrite IH, (Nat.eqb_sym (M r) x). unfold weight. destruct (x =? M r)%nat; cbn [length];
          rewrite !rational_S; ring. }
      rewrite H. pose proof (rational_le _ _ (seldom_true r)) as Hseldom.
      rewrite rational_mul in Hseldom.
      change (rational 3) with 3 in Hseldom. pose proof (rational_nonneg (length (starts r))). nra.
    Qed.

    (* [done] holds the variables that have been drawn. *)
    Lemma starting xs : forall done s, NoDup (done ++ xs) ->
      mean (fun t => product (fun v => weight (t v)) (done ++ xs)) (start r xs s) <=
      product (fun v => weight (s v)) done * power first (length xs).
    Proof.
      induction xs as [|x xs IH]; intros done s Hdistinct; [rewrite app_nil_r; cbn; lra|].
      assert (H0 : 0 <= product (fun v => weight (s v)) done * power first (length xs)).
      { apply Qmult_le_0_compat;
        [apply product_nonneg; intros; apply weight_nonneg|apply power_nonneg; lra]. }
      cbn [start mean length power]. apply divide_le; [nra|].
      set (c := product _ done * power first _) in *.
      apply Qle_trans with (sum (fun level => weight level * c) (starts r)).
      - apply sum_le. intros level _. pose proof (NoDup_remove_2 _ _ _ Hdistinct) as Hnew.
        change (x :: xs) with ([x] ++ xs) in *. rewrite app_assoc in *.
        eapply Qle_trans; [now apply IH|]. unfold c. rewrite Qmult_assoc.
        apply Qmult_le_compat_r; [|apply power_nonneg; lra]. apply Qle_lteq. right.
        rewrite in_app_iff in Hnew. clear - Hnew. induction done as [|d done IH]; cbn [app product].
        + rewrite set_same. ring.
        + cbn in Hnew. rewrite IH, set_other by tauto. ring.
      - assert (Hscale : forall ls, sum (fun level => weight level * c) ls == sum weight ls * c)
          by (induction ls; cbn [sum]; lra).
        rewrite Hscale. pose proof (Qmult_le_compat_r _ _ _ mean_weight H0). unfold c in *. lra.
    Qed.

    Lemma walk_bound steps : first <= 1 -> chance r f steps <= bound first below k steps.
    Proof.
      intros Hone. pose proof (at_least_two r) as HM. apply (by_potential _ _ _ good phi).
      - apply power_nonneg. lra.
      - exact phi_nonneg.
      - assert (H : good (fun _ => O)) by (intros v; lia). revert H. generalize (fun _ : nat => O).
        induction (variables f) as [|v xs IH]; intros s Hs; [easy|].
        intros level Hlevel. now apply IH, good_set, (on_the_scale r).
      - intros s Hs c _ l _ level H. apply good_set; [easy|]. specialize (Hs (Z.abs_nat l)).
        destruct (_ =? 0)%nat; [|destruct (Nat.eqb_spec (s (Z.abs_nat l)) (M r))]; cbn in H; lia.
      - eapply Qle_trans; [apply (starting vs []), NoDup_nodup|]. cbn [product]. rewrite Qmult_1_l.
        apply power_falls; [lra|]. pose proof many_variables. lia.
      - intros s Hs Hsolved. unfold phi. rewrite product_one; [lra|].
        intros v Hv%in_variables; [|easy].
        unfold weight. now rewrite (finished s v), Nat.eqb_refl.
      - exact one_step.
    Qed.
  End Potential.

  Definition check (below first drift : Q) : bool :=
    negb (Qle_bool below 0) && Qle_bool below 1 && Qle_bool (4 * below * below + 1) (5 * below) &&
    Qle_bool (1 + 2 * below) (3 * first) && Qle_bool first 1 && Qle_bool below drift.

  Theorem check_sound below first drift :
    check below first drift = true -> bounded_on chance family first drift.
  Proof.
    unfold check. rewrite !andb_true_iff, negb_true_iff, <- not_true_iff_false, !Qle_bool_iff.
    intros H r k steps Hk. eapply Qle_trans; [apply (walk_bound below first); (easy || lra)|].
    apply Qplus_le_r. pose proof (rational_nonneg steps). pose proof (power_le below drift k). nra.
  Qed.
End WalkProof.
