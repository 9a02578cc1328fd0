(* The bound for forced DEA on disjoint copies. Coq checks it, so it need not be read. Nothing is
   ever discarded, so a part without a positive literal spoils its copy for good, and the first part
   added to a copy is such a one at least once in seven times. The potential has a factor
   [untouched] for each copy without a part, and [spoiled] for each spoiled one. *)
From Coq Require Import Bool Lia List QArith Lqa ZArith.
From Sataudit Require Import Cnf Chance ChanceProof Dea DeaProof.
Import ListNotations.

Module CopiesProof.
  Import Dea DeaProof Copies.

  Definition base (j : nat) : Z := (3 * Z.of_nat j + 4)%Z.
  Definition block (j : nat) : list nat := seq (1 + 7 * j) 7.
  Definition inside (j : nat) (l : literal) : Prop := (base j <= Z.abs l <= base j + 2)%Z.

  Lemma base_pos j : (0 < base j)%Z.
  Proof. unfold base. lia. Qed.

  Lemma family_S k : family (S k) = family k ++ seven (base k).
  Proof. unfold family. rewrite seq_S, flat_map_app. cbn [flat_map]. now rewrite app_nil_r. Qed.

  Lemma family_length k : length (family k) = (1 + 7 * k)%nat.
  Proof. induction k; [easy|]. rewrite family_S, app_length, IHk. cbn [length seven]. lia. Qed.

  Lemma nth_copy k j t : (j < k)%nat -> (t < 7)%nat ->
    nth (1 + 7 * j + t) (family k) [] = nth t (seven (base j)) [].
  Proof.
    induction 1; intros Ht; rewrite family_S.
    - now rewrite <- family_length, app_nth2_plus.
    - rewrite app_nth1 by (rewrite family_length; lia). auto.
  Qed.

  Lemma in_copy k j i : (j < k)%nat -> In i (block j) -> In (nth i (family k) []) (seven (base j)).
  Proof.
    intros Hj Hi%in_seq. replace i with (1 + 7 * j + (i - (1 + 7 * j)))%nat by lia.
    rewrite nth_copy by lia. apply nth_In. cbn [length seven]. lia.
  Qed.

  Lemma all_clauses k : clauses (family k) = O :: flat_map block (seq 0 k).
  Proof.
    unfold clauses. rewrite family_length. induction k; [easy|].
    replace (1 + 7 * S k)%nat with (1 + 7 * k + 7)%nat by lia.
    rewrite seq_app, IHk, (seq_S k), flat_map_app. cbn [flat_map]. now rewrite app_nil_r.
  Qed.

  Lemma family_proper k c : In c (family k) -> proper c.
  Proof.
    intros [<-|(j & _ & H)%in_flat_map]; [|now apply (seven_proper _ _ (base_pos j))].
    do 3 eexists. split; [reflexivity|lia].
  Qed.

  Lemma is_ordinary : ordinary family.
  Proof.
    intros k Hk. destruct (proper_formula _ (family_proper k)). repeat split; try easy.
    apply small_enough; [easy|]. rewrite family_length. nia.
  Qed.

  Section Potential.
    Variables (untouched spoiled : Q) (r : reading) (k : nat).
    Hypotheses (Hspoiled : 0 <= spoiled <= 1) (Huntouched : 6 + spoiled <= 7 * untouched).

    Let f := family k.
    Let negative (p : clause) : bool := every (fun l => (l <? 0)%Z) p.
    Let bad (s : chain) (i : nat) : bool := match s i with Some p => negative p | None => false end.
    Let weight (s : chain) (j : nat) : Q :=
      if any (bad s) (block j) then spoiled
      else if any (represented s) (block j) then 1 else untouched.
    Let phi (s : chain) : Q := product (weight s) (seq 0 k).
    Let good (s : chain) : Prop := legal r f s /\ consistent (active f s) = true.
    Let fresh (s : chain) (j : nat) : Prop := forall i, In i (block j) -> s i = None.

    (* A copy without a part takes any values. *)
    Lemma free s j ls : good s -> fresh s j -> agree ls -> (forall l, In l ls -> inside j l) ->
      exists a, satisfies a (active f s) /\ forall l, In l ls -> holds a l = true.
    Proof.
      intros [Hlegal [a Ha]%consistent_true] Hfresh Hagree Hls. exists (force ls a).
      split; [|auto using force_in]. intros p Hp. destruct (Ha p Hp) as (l & Hl & Htrue).
      apply in_active in Hp as (i & Hi%in_clauses & Hp).
      assert (Hout : ~ inside j l).
      { apply (part_of _ _ _ _ (Hlegal _ _ Hp)) in Hl. unfold f in Hi. rewrite all_clauses in Hi.
        destruct Hi as [<-|(other & Hother%in_seq & Hi)%in_flat_map].
        - cbn in Hl. unfold inside, base. lia.
        - assert (other <> j) by (intros ->; now rewrite Hfresh in Hp).
          apply (seven_literals (base other)) in Hl; [|apply in_copy; [lia|easy]|apply base_pos].
          unfold inside, base in *. lia. }
      exists l. rewrite force_out; [easy|auto|]. intros H%Hls. unfold inside in *. lia.
    Qed.

    Lemma copy_inside j i l : (j < k)%nat -> In i (block j) -> In l (nth i f []) -> inside j l.
    Proof. intros Hj Hi Hl. exact (seven_literals _ _ _ (in_copy k j i Hj Hi) Hl (base_pos j)). Qed.

    Lemma fresh_open s j i : good s -> fresh s j -> (j < k)%nat -> In i (block j) ->
      satisfied r f s i = false.
    Proof.
      intros Hs Hfresh Hj Hi. unfold satisfied, represented. rewrite Hfresh by easy.
      destruct (free s j (map Z.opp (nth i f []))) as (a & Ha & Hfalse); try easy.
      - destruct (seven_proper _ _ (base_pos j) (in_copy k j i Hj Hi)) as (x & y & z & Heq & H).
        unfold f. rewrite Heq. intros l. cbn. lia.
      - intros l (x & <- & H%(copy_inside j))%in_map_iff; try easy. unfold inside in *. lia.
      - rewrite (not_implied a); [apply andb_false_r|easy|]. auto using in_map.
    Qed.

    Lemma with_part s i p a l : satisfies a (active f s) -> In l p -> holds a l = true ->
      consistent (active f (set s i (Some p))) = true.
    Proof.
      intros Ha Hl Htrue. apply consistent_true. exists a. intros q (t & Ht & Hq)%in_active.
      unfold set in Hq. destruct (t =? i)%nat;
        [injection Hq as <-; eauto|apply Ha, in_active; eauto].
    Qed.

    Lemma fresh_fits s j i p : good s -> fresh s j -> (j < k)%nat -> In i (block j) ->
      In p (parts r f i) -> consistent (active f (set s i (Some p))) = true.
    Proof.
      intros Hs Hfresh Hj Hi [Hp Hsome]%part_of. destruct p as [|l p]; [easy|].
      pose proof (copy_inside j i l Hj Hi (Hp l (or_introl eq_refl))) as Hl.
      destruct (free s j [l]) as (a & Ha & Htrue); try easy.
      - intros x. pose proof (base_pos j). unfold inside in Hl. cbn. lia.
      - now intros x [<-|[]].
      - apply (with_part _ _ _ a l); auto with datatypes.
    Qed.

    Lemma any_set (g : option clause -> bool) (s : chain) i x xs : g (s i) = false ->
      any (fun t => g (set s i x t)) xs = any (fun t => g (s t)) xs || any (Nat.eqb i) xs && g x.
    Proof.
      intros H. induction xs as [|t xs IH]; [easy|]. cbn [any]. rewrite IH, (Nat.eqb_sym i t).
      unfold set.
      destruct (Nat.eqb_spec t i) as [->|]; [rewrite H|destruct (g (s t)); easy].
      now destruct (g x), (any (fun t => g (s t)) xs), (any (Nat.eqb i) xs).
    Qed.

    Lemma weight_set s i p j : s i = None ->
      weight (set s i (Some p)) j =
      if any (Nat.eqb i) (block j) then if any (bad s) (block j) || negative p then spoiled else 1
      else weight s j.
    Proof.
      intros H. unfold weight, bad, represented.
      rewrite (any_set (fun x => match x with Some p => negative p | None => false end)),
              (any_set (fun x => if x then true else false)) by now rewrite H.
      destruct (any (Nat.eqb i) _); cbn [andb]; now rewrite ?orb_true_r, ?orb_false_r.
    Qed.

    Lemma in_block i j : any (Nat.eqb i) (block j) = true <-> (1 + 7 * j <= i < 1 + 7 * j + 7)%nat.
    Proof.
      rewrite <- in_seq, any_true. split; [now intros (t & Ht & ->%Nat.eqb_eq)|].
      exists i. now rewrite Nat.eqb_refl.
    Qed.

    Lemma weight_nonneg s j : 0 <= weight s j.
    Proof.
      unfold weight. destruct (any (bad s) (block j)), (any (represented s) (block j)); lra.
    Qed.

    Lemma phi_nonneg s : 0 <= phi s.
    Proof. apply product_nonneg, weight_nonneg. Qed.

    Lemma phi_first s p : s O = None -> phi (set s 0 (Some p)) == phi s.
    Proof. intros H. apply product_ext. intros j _. now rewrite weight_set. Qed.

    Lemma phi_split s j : (j < k)%nat -> exists rest, 0 <= rest /\ phi s == weight s j * rest /\
      forall i p, In i (block j) -> s i = None ->
        phi (set s i (Some p)) ==
        (if any (bad s) (block j) || negative p then spoiled else 1) * rest.
    Proof.
      intros Hj. destruct (product_split (weight s) j (seq 0 k)) as (rest & H0 & H);
        [apply weight_nonneg|apply seq_NoDup|apply in_seq; lia|].
      exists rest. repeat split; [easy|now apply H|]. intros i p Hi%in_seq Hnone. unfold phi.
      rewrite H.
      - now rewrite weight_set, (proj2 (in_block i j)).
      - intros other Hother. rewrite weight_set by easy.
        destruct (any (Nat.eqb i) _) eqn:Hin; [apply in_block in Hin; lia|easy].
    Qed.

    Lemma forced_le s i c : 0 <= c -> phi s <= c -> (forall p, phi (set s i (Some p)) <= c) ->
      mean phi (add_forced r f s i) <= c.
    Proof. intros. apply pick_le; [easy|]. intros ps _. cbn [mean]. now destruct (find _ _). Qed.

    Lemma fresh_or_not s j : any (represented s) (block j) = false ->
      fresh s j /\ any (bad s) (block j) = false.
    Proof.
      intros H. assert (Hfresh : fresh s j).
      { intros i Hi. destruct (s i) eqn:Hp; [|easy]. rewrite (proj2 (any_true _ _)) in H; [easy|].
        exists i. unfold represented. now rewrite Hp. }
      split; [easy|]. apply not_true_is_false. intros (i & Hi & Hbad)%any_true.
      unfold bad in Hbad. now rewrite Hfresh in Hbad.
    Qed.

    Let excess (s : chain) (i : nat) : Q :=
      if negb (satisfied r f s i) then mean phi (add_forced r f s i) + - phi s else 0.

    Lemma no_excess s i : (s i = None -> forall p, phi (set s i (Some p)) <= phi s) ->
      excess s i <= 0.
    Proof.
      intros H. unfold excess, satisfied, represented. destruct (s i); [cbn; lra|].
      pose proof (forced_le s i _ (phi_nonneg s) (Qle_refl _) (H eq_refl)). destruct (negb _); lra.
    Qed.

    Lemma first_part j t : (j < k)%nat -> (t < 7)%nat -> exists p q u,
      parts r f (1 + 7 * j + t) = [p; q; u] /\ ((t <? 4)%nat = false -> negative p = true).
    Proof.
      intros Hj Ht. unfold parts, f. rewrite nth_copy by easy.
      pose proof (base_pos j) as Hx. destruct (base j); try discriminate Hx.
      do 7 try destruct t as [|t]; [..|lia]; cbn [nth seven]; destruct (dea2 r);
        do 3 eexists; (split; [reflexivity|easy]).
    Qed.

    Lemma one_copy s j : good s -> (j < k)%nat -> sum (excess s) (block j) <= 0.
    Proof.
      intros Hs Hj. destruct (phi_split s j Hj) as (rest & Hrest & Hnow & Hnext).
      unfold weight in Hnow.
      destruct (any (represented s) (block j)) eqn:Htouched.
      { apply sum_nonpos. intros i Hi. apply no_excess. intros Hnone p. rewrite Hnext, Hnow by easy.
        destruct (any (bad s) _), (negative p); cbn; nra. }
      destruct (fresh_or_not s j Htouched) as [Hfresh Hbad]. rewrite Hbad in Hnow, Hnext.
      assert (Heach : forall t, (t < 7)%nat -> excess s (1 + 7 * j + t) <=
                (if (t <? 4)%nat then 1 else (2 + spoiled) * (1 # 3)) * rest - untouched * rest).
      { intros t Ht. assert (Hi : In (1 + 7 * j + t)%nat (block j)) by (apply in_seq; lia).
        unfold excess. rewrite (fresh_open s j) by easy. cbn [negb]. rewrite Hnow. apply Qplus_le_l.
        pose proof (fun p => fresh_fits s j _ p Hs Hfresh Hj Hi) as Hfits.
        pose proof (fun p => Hnext _ p Hi (Hfresh _ Hi)) as Hafter.
        destruct (first_part j t Hj Ht) as (p & q & u & Hparts & Hfirst).
        apply pick_excess; [destruct (t <? 4)%nat; nra|]. rewrite Hparts in *.
        assert (Hany : forall x, phi (set s (1 + 7 * j + t) (Some x)) <= rest).
        { intros x. rewrite Hafter. destruct (negative x); cbn [orb]; nra. }
        pose proof (Hany p). pose proof (Hany q). pose proof (Hany u). specialize (Hafter p).
        assert (spoiled * rest <= rest) by nra.
        unfold orders. destruct (shuffled r); cbn [sum mean find];
          rewrite !Hfits by (cbn [In]; auto);
          (destruct (t <? 4)%nat; [|rewrite Hfirst in Hafter by easy; cbn [orb] in Hafter]); lra. }
      replace (block j) with (map (Nat.add (1 + 7 * j)) (seq 0 7))
        by (unfold block; cbn [map seq]; repeat (apply f_equal2; [lia|]); reflexivity).
      cbn [map seq sum].
      pose proof (Heach 0 ltac:(lia))%nat. pose proof (Heach 1 ltac:(lia))%nat.
      pose proof (Heach 2 ltac:(lia))%nat. pose proof (Heach 3 ltac:(lia))%nat.
      pose proof (Heach 4 ltac:(lia))%nat. pose proof (Heach 5 ltac:(lia))%nat.
      pose proof (Heach 6 ltac:(lia))%nat. cbn [Nat.ltb Nat.leb] in *.
      assert ((6 + spoiled) * rest <= 7 * untouched * rest) by now apply Qmult_le_compat_r. lra.
    Qed.

    Lemma one_round s : good s -> mean phi (round r f (add_forced r f) s) <= phi s.
    Proof.
      intros Hs. unfold round. rewrite (proj2 Hs). apply pick_excess; [apply phi_nonneg|].
      rewrite sum_filter. change (sum (excess s) (clauses (family k)) <= 0). rewrite all_clauses.
      cbn [sum].
      assert (excess s 0 <= 0) by (apply no_excess; intros; rewrite phi_first by easy; lra).
      enough (sum (excess s) (flat_map block (seq 0 k)) <= 0) by lra.
      enough (Hany : forall js, Forall (fun j => (j < k)%nat) js ->
        sum (excess s) (flat_map block js) <= 0).
      { apply Hany, Forall_forall. intros j Hj%in_seq. lia. }
      induction 1 as [|j js Hj _ IH]; cbn [flat_map]; [cbn; lra|].
      rewrite sum_app. pose proof (one_copy s j Hs Hj). lra.
    Qed.

    Lemma stays_good s : good s -> always good (round r f (add_forced r f) s).
    Proof.
      intros Hs. unfold round. rewrite (proj2 Hs). intros i _ ps Hps. cbn [always].
      destruct (find _ ps) as [p|] eqn:Hfound; [|easy]. apply find_some in Hfound as [Hp Hfits].
      split; [|easy]. apply legal_set; [apply Hs|]. intros q [= <-]. unfold orders in Hps.
      destruct (parts r f i) as [|x [|y [|z [|]]]], (shuffled r);
        repeat destruct Hps as [<-|Hps]; try easy; cbn in Hp |- *; tauto.
    Qed.

    Lemma starts_good : always good (start r f).
    Proof.
      intros p Hp. split; [now apply (legal_add r f (fun _ => None) 0)|].
      apply part_of in Hp as [Hp Hsome]. destruct p as [|l p]; [easy|].
      apply (with_part _ _ _ all_true l); [now intros q (i & _ & H)%in_active|now left|].
      now destruct (Hp l (or_introl eq_refl)) as [<-|[<-|[<-|[]]]].
    Qed.

    Lemma finished s j : good s -> solved r f s = true -> (j < k)%nat -> weight s j == 1.
    Proof.
      intros Hs Hsolved Hj. unfold weight.
      destruct (any (bad s) (block j)) eqn:Hbad;
        [exfalso|destruct (any (represented s) _) eqn:Hnone; [easy|exfalso]].
      - apply any_true in Hbad as (i & Hi & Hbad). unfold bad in Hbad.
        destruct (s i) as [p|] eqn:Hp; [|easy].
        destruct (solved_models r f s (family_proper k) (proj1 Hs) Hsolved) as [[a Ha] Hmodels].
        destruct (Ha p) as (l & Hl & Htrue).
        { apply in_active. exists i. split; [|easy]. unfold f. rewrite family_length.
          apply in_seq in Hi. lia. }
        pose proof (proj1 (every_true _ _) Hbad l Hl) as Hnegative%Z.ltb_lt.
        apply (part_of _ _ _ _ (proj1 Hs _ _ Hp)), (copy_inside j) in Hl; try easy.
        apply (holds_opposite a l Htrue), (seven_model a _ (base_pos j));
          [|unfold inside in Hl; lia].
        intros c Hc. apply (Hmodels a Ha). right. apply in_flat_map. exists j.
        split; [apply in_seq; lia|easy].
      - apply andb_prop in Hsolved as [_ Hall]. rewrite every_true in Hall.
        specialize (Hall (1 + 7 * j)%nat). rewrite (fresh_open s j) in Hall; try easy.
        + enough (false = true) by easy. apply Hall, in_clauses. unfold f. rewrite family_length.
          lia.
        + now apply fresh_or_not.
        + now left.
    Qed.

    Lemma copies_bound rounds : chance r f rounds <= power untouched k + rational rounds * 0.
    Proof.
      apply (by_potential _ _ _ good phi); auto using phi_nonneg, starts_good, stays_good; [lra|..].
      - apply pick_le; [apply power_nonneg; lra|]. intros p _. cbn [mean].
        rewrite phi_first by easy.
        unfold phi. rewrite (product_const _ untouched), seq_length; [lra|easy].
      - intros s Hs Hsolved. unfold phi. rewrite product_one; [lra|].
        intros j Hj%in_seq. apply finished; [easy..|lia].
      - intros s Hs%one_round. lra.
    Qed.
  End Potential.

  Definition check (spoiled untouched first drift : Q) : bool :=
    Qle_bool 0 spoiled && Qle_bool spoiled 1 && Qle_bool (6 + spoiled) (7 * untouched) &&
    Qle_bool untouched first && Qle_bool 0 drift.

  Theorem check_sound spoiled untouched first drift :
    check spoiled untouched first drift = true -> bounded_on chance family first drift.
  Proof.
    unfold check. rewrite !andb_true_iff, !Qle_bool_iff. intros H r k rounds _.
    eapply Qle_trans; [apply (copies_bound untouched spoiled); lra|].
    apply Qplus_le_compat; [apply power_le; lra|].
    pose proof (rational_nonneg rounds). pose proof (power_nonneg drift k (proj2 H)). nra.
  Qed.
End CopiesProof.
