(* The bound for plain DEA on the ladder. Coq checks it, so it need not be read. A finished chain
   holds, of each rung, a part with its positive literal. The potential has a factor [missing] for
   each rung without a part, and [wrong] for each with another part. Adding does not raise its mean.
   Discarding does only if more than a sixth of the rungs' parts are wrong, and then it is tiny. *)
From Coq Require Import Bool Lia List QArith Lqa ZArith.
From Sataudit Require Import Cnf Chance ChanceProof Dea DeaProof.
Import ListNotations.

Module LadderProof.
  Import Dea DeaProof Ladder.

  Lemma family_length k : length (family k) = (7 + k)%nat.
  Proof. unfold family. now rewrite app_length, map_length, seq_length. Qed.

  Lemma nth_rung k i : (7 <= i < 7 + k)%nat -> nth i (family k) [] = rung (i - 3).
  Proof.
    intros H. unfold family. rewrite app_nth2 by (cbn; lia). change (length (seven 1)) with 7%nat.
    rewrite (nth_indep _ _ (rung 0)) by (rewrite map_length, seq_length; lia).
    rewrite map_nth, seq_nth by lia. f_equal. lia.
  Qed.

  Lemma family_proper k c : In c (family k) -> proper c.
  Proof.
    intros [H|(v & <- & H%in_seq)%in_map_iff]%in_app_or; [now apply (seven_proper 1)|].
    do 3 eexists. split; [reflexivity|lia].
  Qed.

  Lemma is_ordinary : ordinary family.
  Proof.
    intros k Hk. destruct (proper_formula _ (family_proper k)). repeat split; try easy.
    apply small_enough; [easy|]. rewrite family_length. nia.
  Qed.

  Lemma one_model k a : satisfies a (family k) ->
    forall v, (1 <= v < 4 + k)%nat -> holds a (Z.of_nat v) = true.
  Proof.
    intros H v. induction v as [v IH] using lt_wf_ind. intros Hv. destruct (le_lt_dec v 3).
    - apply (seven_model a 1); [easy| |lia]. intros c Hc. apply H, in_or_app. now left.
    - destruct (H (rung v)) as (x & Hx & Htrue);
      [apply in_or_app; right; apply in_map, in_seq; lia|].
      destruct Hx as [<-|[<-|[<-|[]]]]; [easy| |]; apply holds_opposite in Htrue; try easy.
      + replace (Z.of_nat v - 1)%Z with (Z.of_nat (v - 1)) by lia. apply IH; lia.
      + replace (Z.of_nat v - 2)%Z with (Z.of_nat (v - 2)) by lia. apply IH; lia.
  Qed.

  Lemma finished r k s i : legal r (family k) s -> solved r (family k) s = true ->
    (7 <= i < 7 + k)%nat -> exists p, s i = Some p /\ In (Z.of_nat (i - 3)) p.
  Proof.
    intros Hlegal [[a Ha] Hmodels]%(solved_models _ _ _ (family_proper k) Hlegal) Hi.
    set (x := Z.of_nat (i - 3)).
    destruct (match s i with Some p => has x p | None => false end) eqn:Hright.
    { destruct (s i) as [p|]; [|easy]. exists p. now rewrite <- has_true. }
    (* Otherwise the chain has a model in which x is false. *)
    exfalso. apply (holds_opposite (force [(- x)%Z] a) x).
    2: { apply force_in; [intros l; cbn; lia|now left]. }
    apply (one_model k); [|lia]. apply Hmodels. intros p Hp.
    destruct (Ha p Hp) as (l & Hl & Htrue). exists l. split; [easy|].
    destruct (Z.eq_dec l (- x)) as [->|Hother].
    { apply force_in; [intros l; cbn; lia|now left]. }
    rewrite force_out; [easy|cbn; lia|]. intros [Heq|[]]. assert (l = x) as -> by lia.
    apply in_active in Hp as (j & Hj & Hp). rewrite family_length in Hj.
    pose proof (proj1 (part_of _ _ _ _ (Hlegal _ _ Hp)) _ Hl) as Hin.
    destruct (le_lt_dec 7 j) as [Hrung|Hseven].
    - rewrite nth_rung in Hin by lia. assert (j = i) as -> by (cbn in Hin; lia).
      apply has_true in Hl. rewrite Hp in Hright. congruence.
    - unfold family in Hin. rewrite app_nth1 in Hin by easy.
      apply (seven_literals 1) in Hin; [lia|now apply nth_In|easy].
  Qed.

  Section Potential.
    Variables (missing wrong gain drift : Q) (r : reading) (k : nat).
    Hypotheses (Hwrong : 0 < wrong <= 1) (Hadd : 2 + wrong <= 3 * missing)
               (Hgain : gain * wrong == missing) (Hgain_range : 0 <= gain <= 2)
               (Hbalance : gain <= 1 + 5 * (1 - missing))
               (Hdrift : missing <= drift <= 1) (Htiny : wrong <= power drift 6).

    Let f := family k.
    Let weight (i : nat) (x : option clause) : Q :=
      if (i <? 7)%nat then 1
      else match x with
           | None => missing
           | Some p => if has (Z.of_nat (i - 3)) p then 1 else wrong
           end.
    Let phi (s : chain) : Q := product (fun i => weight i (s i)) (clauses f).

    (* Whether clause i is a rung with a right part, or with a wrong one. *)
    Let rung_is (right : bool) (s : chain) (i : nat) : bool :=
      negb (i <? 7)%nat &&
      match s i with Some p => eqb (has (Z.of_nat (i - 3)) p) right | None => false end.

    Lemma weight_nonneg i x : 0 <= weight i x.
    Proof. unfold weight. destruct (i <? 7)%nat, x; try destruct (has _ _); lra. Qed.

    Lemma phi_nonneg s : 0 <= phi s.
    Proof. apply product_nonneg. intros. apply weight_nonneg. Qed.

    Lemma phi_split s i : In i (clauses f) -> exists rest, 0 <= rest /\
      phi s == weight i (s i) * rest /\ forall x, phi (set s i x) == weight i x * rest.
    Proof.
      intros Hi. destruct (product_split (fun j => weight j (s j)) i (clauses f))
        as (rest & H0 & H);
        [intros; apply weight_nonneg|apply seq_NoDup|easy|].
      exists rest. repeat split; [easy|now apply (H (fun j => weight j (s j)))|].
      intros x. unfold phi. rewrite H; [now rewrite set_same|]. intros j Hj. now rewrite set_other.
    Qed.

    Lemma adding s i : In i (clauses f) -> s i = None -> mean phi (add_any r f s i) <= phi s.
    Proof.
      intros Hi Hnone. destruct (phi_split s i Hi) as (rest & Hrest & Hnow & Hnext).
      rewrite Hnone in Hnow. apply in_clauses in Hi. unfold f in Hi. rewrite family_length in Hi.
      unfold weight in Hnow, Hnext. destruct (Nat.ltb_spec i 7).
      { apply pick_le; [apply phi_nonneg|]. intros p _. cbn [mean]. rewrite Hnext. lra. }
      apply pick_excess; [apply phi_nonneg|]. unfold parts, f. rewrite nth_rung by lia. unfold rung.
      destruct (dea2 r); cbn [sum mean]; rewrite !Hnext, Hnow; unfold has; cbn [any];
        rewrite Z.eqb_refl, !(proj2 (Z.eqb_neq _ _)) by lia; nra.
    Qed.

    Lemma discarding s i : In i (clauses f) -> represented s i = true ->
      phi (set s i None) ==
      phi s * (if rung_is true s i then missing else if rung_is false s i then gain else 1).
    Proof.
      intros Hi. destruct (phi_split s i Hi) as (rest & _ & -> & ->).
      unfold represented, rung_is, weight. destruct (s i); [intros _|easy].
      destruct (i <? 7)%nat; [|destruct (has _ _)]; cbn; try ring. rewrite <- Hgain. ring.
    Qed.

    Lemma excess s xs : incl xs (clauses f) ->
      sum (fun i => if represented s i then phi (set s i None) + - phi s else 0) xs ==
      phi s * ((missing - 1) * rational (count (rung_is true s) xs) +
               (gain - 1) * rational (count (rung_is false s) xs)).
    Proof.
      unfold count. induction xs as [|i xs IH]; cbn [sum filter length]; [rewrite rational_0; lra|].
      intros [Hi Hxs]%incl_cons_inv. rewrite (IH Hxs). pose proof (discarding s i Hi) as H.
      generalize (filter (rung_is true s) xs), (filter (rung_is false s) xs). intros rights wrongs.
      unfold rung_is, represented in *.
      destruct (s i); [rewrite (H eq_refl)|]; destruct (i <? 7)%nat; try destruct (has _ _);
        cbn [negb andb eqb length]; rewrite ?rational_S; ring.
    Qed.

    Lemma tilted s xs :
      product (fun i => weight i (s i)) xs * power drift (count (rung_is true s) xs) <=
      power drift (count (fun i => negb (i <? 7)%nat) xs) *
      power (power drift 5) (count (rung_is false s) xs).
    Proof.
      unfold count. induction xs as [|i xs IH]; [cbn; lra|]. cbn [product filter].
      assert (H0 : 0 <= product (fun i => weight i (s i)) xs *
                        power drift (length (filter (rung_is true s) xs))).
      { apply Qmult_le_0_compat;
        [apply product_nonneg; intros; apply weight_nonneg|apply power_nonneg; lra]. }
      change (wrong <= drift * power drift 5) in Htiny. set (five := power drift 5) in *.
      clearbody five.
      unfold weight at 1, rung_is at 1 4.
      destruct (i <? 7)%nat; [|destruct (s i); [destruct (has _ _)|]];
        cbn [negb andb eqb length power].
      - lra.
      - pose proof (mul_le drift drift _ _ ltac:(lra) H0 ltac:(lra) IH). lra.
      - pose proof (mul_le wrong _ _ _ ltac:(lra) H0 Htiny IH). lra.
      - pose proof (mul_le missing drift _ _ ltac:(lra) H0 ltac:(lra) IH). lra.
    Qed.

    Lemma rungs : count (fun i => negb (i <? 7)%nat) (clauses f) = k.
    Proof.
      unfold count, clauses, f. rewrite family_length. clear. induction k as [|n IH]; [easy|].
      rewrite Nat.add_succ_r, seq_S, filter_app, app_length, IH. cbn. lia.
    Qed.

    Lemma one_round s : mean phi (round r f (add_any r f) s) <= phi s + power drift k.
    Proof.
      pose proof (phi_nonneg s) as Hphi.
      assert (Hleak : 0 <= power drift k) by (apply power_nonneg; lra).
      unfold round. destruct (consistent _).
      { apply pick_le; [lra|]. intros i [Hi Hopen]%filter_In. pose proof (adding s i Hi) as H.
        unfold satisfied, represented in Hopen. destruct (s i); [easy|]. specialize (H eq_refl).
        lra. }
      pose proof (excess s _ (incl_refl _)) as Hexcess.
      pose proof (tilted s (clauses f)) as Htilted.
      rewrite rungs, <- power_mul in Htilted. fold (phi s) in Htilted.
      set (R := count (rung_is true s) _) in *. set (W := count (rung_is false s) _) in *.
      destruct (le_lt_dec (W * 5) R) as [Hfew|Hmany].
      - apply Qle_trans with (phi s); [|lra]. apply pick_excess; [easy|]. rewrite sum_filter.
        cbn [mean].
        rewrite Hexcess. apply rational_le in Hfew. rewrite rational_mul in Hfew.
        change (rational 5) with 5 in Hfew. pose proof (rational_nonneg W).
        assert ((missing - 1) * rational R + (gain - 1) * rational W <= 0) by nra. nra.
      - assert (Hsmall : phi s <= power drift k).
        { pose proof (power_falls drift R (W * 5) ltac:(lra) ltac:(lia)).
          pose proof (power_pos drift R ltac:(lra)). nra. }
        apply pick_le; [lra|]. intros i [Hi Hin]%filter_In. cbn [mean]. rewrite discarding by easy.
        destruct (rung_is true s i), (rung_is false s i); nra.
    Qed.

    Lemma ladder_bound rounds : chance r f rounds <= bound missing drift k rounds.
    Proof.
      apply (by_potential _ _ _ (legal r f) phi).
      - apply power_nonneg. lra.
      - exact phi_nonneg.
      - now apply legal_add.
      - intros s Hs. unfold round. destruct (consistent _); intros i _;
          [now apply legal_add|now apply legal_set].
      - eapply Qle_trans; [apply adding; [now left|easy]|].
        unfold phi, clauses, f. rewrite family_length. cbn [Nat.add seq product].
        rewrite (product_const _ missing), seq_length; [unfold weight; cbn; lra|].
        intros i Hi%in_seq. unfold weight. now destruct (Nat.ltb_spec i 7); [lia|].
      - intros s Hs Hsolved. unfold phi. rewrite product_one; [lra|].
        intros i Hi%in_clauses. unfold f in Hi. rewrite family_length in Hi.
        unfold weight. destruct (Nat.ltb_spec i 7); [easy|].
        now destruct (finished r k s i Hs Hsolved) as (p & -> & ->%has_true); [lia|].
      - intros s _. apply one_round.
    Qed.
  End Potential.

  Definition check (missing wrong first drift : Q) : bool :=
    negb (Qle_bool wrong 0) && Qle_bool wrong 1 && Qle_bool (2 + wrong) (3 * missing) &&
    Qle_bool missing (2 * wrong) && Qle_bool missing ((1 + 5 * (1 - missing)) * wrong) &&
    Qle_bool missing drift && Qle_bool drift 1 && Qle_bool wrong (power drift 6) &&
    Qle_bool missing first.

  Theorem check_sound missing wrong first drift :
    check missing wrong first drift = true -> bounded_on chance family first drift.
  Proof.
    unfold check. rewrite !andb_true_iff, negb_true_iff, <- not_true_iff_false, !Qle_bool_iff.
    intros H r k rounds _. assert (Hwrong : 0 < wrong) by lra.
    apply Qle_trans with (bound missing drift k rounds).
    - apply (ladder_bound missing wrong (missing / wrong)); try lra.
      + field. lra.
      + split; [apply Qle_shift_div_l|apply Qle_shift_div_r]; lra.
      + apply Qle_shift_div_r; lra.
    - apply Qplus_le_l, power_le. lra.
  Qed.
End LadderProof.
