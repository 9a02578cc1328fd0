(* How a potential bounds the chance of success, and why such a bound outlasts every polynomial.
   Coq checks this file, so it need not be read. *)
From Coq Require Import Bool Lia List QArith Lqa ZArith.
From Sataudit Require Import Cnf Chance.
Import ListNotations.
Open Scope Q_scope.
Unset Lia Cache.
Unset Nia Cache.
Unset Nra Cache.

Lemma rational_S n : rational (S n) == rational n + 1.
Proof. unfold rational. now rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus. Qed.

Lemma rational_mul a b : rational (a * b) == rational a * rational b.
Proof. unfold rational. now rewrite Nat2Z.inj_mul, inject_Z_mult. Qed.

Lemma rational_le a b : (a <= b)%nat -> rational a <= rational b.
Proof. unfold rational. rewrite <- Zle_Qle. lia. Qed.

Lemma rational_0 : rational 0 == 0.
Proof. reflexivity. Qed.

Lemma rational_nonneg n : 0 <= rational n.
Proof. apply (rational_le 0). lia. Qed.

Lemma mul_le a b c d : 0 <= a -> 0 <= c -> a <= b -> c <= d -> a * c <= b * d.
Proof. nra. Qed.

Lemma power_nonneg q n : 0 <= q -> 0 <= power q n.
Proof. induction n; cbn; nra. Qed.

Lemma power_pos q n : 0 < q -> 0 < power q n.
Proof. induction n; cbn; nra. Qed.

Lemma power_add q a b : power q (a + b) == power q a * power q b.
Proof. induction a; cbn; [|rewrite IHa]; ring. Qed.

Lemma power_mul q a b : power q (a * b) == power (power q b) a.
Proof. induction a; cbn; [|rewrite power_add, IHa]; ring. Qed.

Lemma power_le p q n : 0 <= p <= q -> power p n <= power q n.
Proof. intros H. induction n; cbn; [lra|]. apply mul_le; try apply power_nonneg; tauto. Qed.

Lemma power_falls q a b : 0 <= q <= 1 -> (a <= b)%nat -> power q b <= power q a.
Proof. intros H. induction 1; cbn; [lra|]. pose proof (power_nonneg q m). nra. Qed.

Lemma sum_le {A} (g h : A -> Q) xs : (forall x, In x xs -> g x <= h x) -> sum g xs <= sum h xs.
Proof. induction xs; cbn; intros H; [lra|]. apply Qplus_le_compat; auto. Qed.

Lemma sum_plus {A} (g : A -> Q) c xs :
  sum (fun x => g x + c) xs == sum g xs + c * rational (length xs).
Proof. induction xs; cbn [sum length]; rewrite ?rational_0, ?rational_S; lra. Qed.

Lemma sum_app {A} (g : A -> Q) xs ys : sum g (xs ++ ys) == sum g xs + sum g ys.
Proof. induction xs; cbn; lra. Qed.

Lemma sum_filter {A} (g : A -> Q) p xs :
  sum g (filter p xs) == sum (fun x => if p x then g x else 0) xs.
Proof. induction xs as [|x]; cbn; [|destruct (p x); cbn]; lra. Qed.

Lemma sum_nonpos {A} (g : A -> Q) xs : (forall x, In x xs -> g x <= 0) -> sum g xs <= 0.
Proof.
  induction xs; cbn; intros H; [lra|]. rewrite <- (Qplus_0_r 0). apply Qplus_le_compat; auto.
Qed.

Fixpoint product {A} (g : A -> Q) (xs : list A) : Q :=
  match xs with [] => 1 | x :: rest => g x * product g rest end.

Definition count {A} (p : A -> bool) (xs : list A) : nat := length (filter p xs).

Lemma product_nonneg {A} (g : A -> Q) xs : (forall x, 0 <= g x) -> 0 <= product g xs.
Proof. intros H. induction xs as [|x]; cbn; [|specialize (H x)]; nra. Qed.

Lemma product_ext {A} (g h : A -> Q) xs :
  (forall x, In x xs -> g x == h x) -> product g xs == product h xs.
Proof. induction xs; cbn; intros H; [easy|]. rewrite H, IHxs by auto. easy. Qed.

Lemma product_const {A} (g : A -> Q) c xs :
  (forall x, In x xs -> g x == c) -> product g xs == power c (length xs).
Proof. induction xs; cbn; intros H; [easy|]. rewrite H, IHxs by auto. easy. Qed.

Lemma product_one {A} (g : A -> Q) xs : (forall x, In x xs -> g x == 1) -> product g xs == 1.
Proof. induction xs; cbn; intros H; [easy|]. rewrite H, IHxs by auto. easy. Qed.

(* A product in which one factor changes. *)
Lemma product_split (g : nat -> Q) i xs : (forall j, 0 <= g j) -> NoDup xs -> In i xs ->
  exists rest, 0 <= rest /\
    forall h, (forall j, j <> i -> h j == g j) -> product h xs == h i * rest.
Proof.
  intros Hg. induction 1 as [|x xs Hx _ IH]; [easy|]. intros [->|Hi].
  - exists (product g xs). split; [now apply product_nonneg|]. intros h H. cbn.
    rewrite (product_ext h g); [easy|]. intros j Hj. apply H. congruence.
  - destruct (IH Hi) as (rest & Hrest & Heq). exists (g x * rest). split; [specialize (Hg x); nra|].
    intros h H. cbn. rewrite Heq, (H x) by (assumption || congruence). ring.
Qed.

Lemma set_same {A} (s : nat -> A) i x : set s i x i = x.
Proof. unfold set. now rewrite Nat.eqb_refl. Qed.

Lemma set_other {A} (s : nat -> A) i x j : j <> i -> set s i x j = s j.
Proof. unfold set. now intros ->%Nat.eqb_neq. Qed.

Fixpoint always {X} (P : X -> Prop) (r : random X) : Prop :=
  match r with
  | Sure x => P x
  | Pick options next => forall o, In o options -> always P (next o)
  end.

Lemma always_true {X} (P : X -> Prop) r : (forall x, P x) -> always P r.
Proof. induction r; cbn; auto. Qed.

Lemma divide_le a b n : 0 <= b -> a <= b * rational n -> a / rational n <= b.
Proof.
  intros Hb H. destruct n.
  - unfold Qdiv. change (/ rational 0) with 0. lra.
  - apply Qle_shift_div_r; [|easy]. rewrite rational_S. pose proof (rational_nonneg n). lra.
Qed.

Lemma pick_excess {X} {A : Set} (g : X -> Q) (xs : list A) next c :
  0 <= c -> sum (fun o => mean g (next o) + - c) xs <= 0 -> mean g (Pick xs next) <= c.
Proof. rewrite sum_plus. intros Hc H. cbn [mean]. apply divide_le; [easy|]. lra. Qed.

Lemma pick_le {X} {A : Set} (g : X -> Q) (xs : list A) next c :
  0 <= c -> (forall o, In o xs -> mean g (next o) <= c) -> mean g (Pick xs next) <= c.
Proof. intros Hc H. apply pick_excess, sum_nonpos; [easy|]. intros o Ho%H. lra. Qed.

Lemma mean_le {X} (P : X -> Prop) (g h : X -> Q) c r :
  0 <= c -> (forall x, P x -> g x <= h x + c) -> always P r -> mean g r <= mean h r + c.
Proof.
  intros Hc H. induction r as [x|A xs next IH]; cbn; [auto|]. intros Hall.
  assert (Hsum := sum_le _ (fun o => mean h (next o) + c) xs (fun o Ho => IH o (Hall o Ho))).
  rewrite sum_plus in Hsum. destruct (length xs) as [|n].
  - unfold Qdiv. change (/ rational 0) with 0. lra.
  - assert (0 < rational (S n)) by (rewrite rational_S; pose proof (rational_nonneg n); lra).
    apply Qle_shift_div_r; [easy|]. eapply Qle_trans; [exact Hsum|]. apply Qle_lteq. right. field.
    lra.
Qed.

(* The potential is at least 1 at the goal, and a step adds at most [leak] to its mean. *)
Theorem by_potential {X} (start : random X) step solved (P : X -> Prop) (phi : X -> Q) first leak :
  0 <= leak -> (forall x, 0 <= phi x) ->
  always P start -> (forall x, P x -> always P (step x)) ->
  mean phi start <= first ->
  (forall x, P x -> solved x = true -> 1 <= phi x) ->
  (forall x, P x -> mean phi (step x) <= phi x + leak) ->
  forall steps, mean (success step solved steps) start <= first + rational steps * leak.
Proof.
  intros Hleak Hphi Hstart Hkeep Hfirst Hgoal Hstep.
  assert (Hsteps : forall n, 0 <= rational n * leak).
  { intros n. pose proof (rational_nonneg n). nra. }
  assert (H : forall n x, P x -> success step solved n x <= phi x + rational n * leak).
  { induction n as [|n IH]; intros x Hx; cbn [success]; destruct (solved x) eqn:Hsolved.
    - specialize (Hgoal x Hx Hsolved). specialize (Hsteps O). lra.
    - specialize (Hphi x). specialize (Hsteps O). lra.
    - specialize (Hgoal x Hx Hsolved). specialize (Hsteps (S n)). lra.
    - pose proof (mean_le P _ _ _ _ (Hsteps n) IH (Hkeep x Hx)). specialize (Hstep x Hx).
      rewrite rational_S. lra. }
  intros n. pose proof (mean_le P _ _ _ _ (Hsteps n) (H n) Hstart). lra.
Qed.

Lemma bernoulli q n : 0 <= q <= 1 -> power q n * (1 + rational n * (1 - q)) <= 1.
Proof.
  intros Hq. induction n; cbn [power]; rewrite ?rational_0, ?rational_S; [lra|].
  pose proof (power_nonneg q n (proj1 Hq)). pose proof (rational_nonneg n).
  assert (q * (1 + (rational n + 1) * (1 - q)) <= 1 + rational n * (1 - q)).
  { assert (0 <= (rational n + 1) * ((1 - q) * (1 - q))) by (apply Qmult_le_0_compat; nra). lra. }
  nra.
Qed.

Lemma above_any q : exists n, q <= rational n.
Proof.
  destruct (Qarchimedean q) as [p H]. exists (Pos.to_nat p). unfold rational.
  rewrite positive_nat_Z. now apply Qlt_le_weak.
Qed.

(* Each degree is paid for by one factor q^m. *)
Lemma outlasts q factor degree : 0 <= q < 1 -> exists c, forall m,
  rational (factor * m ^ degree) * power (power q m) (S degree) * rational m <= rational c.
Proof.
  intros Hq. destruct (above_any (/ (1 - q))) as [e He].
  assert (Hone : forall m, power q m * rational m <= rational e).
  { intros m. eapply Qle_trans; [|exact He]. apply Qle_shift_inv_l; [lra|].
    pose proof (bernoulli q m). pose proof (power_nonneg q m). lra. }
  exists (factor * e ^ S degree)%nat. intros m. rewrite !rational_mul.
  pose proof (power_nonneg q m (proj1 Hq)). pose proof (rational_nonneg m).
  assert (Hall : rational (m ^ degree) * power (power q m) (S degree) * rational m
                 <= rational (e ^ S degree)).
  { specialize (Hone m). induction degree as [|d IH].
    - rewrite Nat.pow_1_r. change (rational (m ^ 0)) with 1. cbn [power]. lra.
    - rewrite (Nat.pow_succ_r' e), (Nat.pow_succ_r' m), !rational_mul.
      eapply Qle_trans; [|apply (mul_le _ _ _ _) with (3 := Hone) (4 := IH)].
      + cbn [power]. lra.
      + nra.
      + repeat apply Qmult_le_0_compat; auto using rational_nonneg, power_nonneg. }
  pose proof (rational_nonneg factor). nra.
Qed.

Definition all_true : assignment := fun _ => true.

Definition ordinary (family : nat -> formula) : Prop :=
  forall k, (2 <= k)%nat -> has_widths 3 3 (family k) /\ family k <> [] /\
                            satisfies all_true (family k) /\ (length (family k) <= k ^ 9)%nat.

Theorem refute_polynomial {reading} (chance : reading -> _) family start drift :
  ordinary family -> bounded_on chance family start drift ->
  Qle_bool 0 start && Qle_bool 0 drift && negb (Qle_bool 1 start || Qle_bool 1 drift) = true ->
  ~ succeeds_in_polynomial_time chance.
Proof.
  intros Hfamily Hbound Hcheck (factor & degree & Hclaim).
  rewrite !andb_true_iff, negb_true_iff, orb_false_iff, <- !not_true_iff_false,
    !Qle_bool_iff in Hcheck.
  set (d := (9 * degree)%nat).
  destruct (outlasts start 1 0) as [c1 H1]; [lra|].
  destruct (outlasts drift (factor * S d ^ d) d) as [c2 H2]; [lra|].
  set (m := (2 * (c1 + c2) + 2)%nat). set (k := (S d * m)%nat).
  assert (Hk : (m <= k)%nat) by (unfold k; cbn [Nat.mul]; lia).
  destruct (Hfamily k) as (Hform & Hsome & Hmodel & Hsize); [lia|].
  destruct (Hclaim _ _ Hform Hsome Hmodel) as [r Hhalf].
  apply (fun H => Qle_trans _ _ _ H (Hbound r k _ ltac:(lia))) in Hhalf. unfold bound in Hhalf.
  assert (Hsteps : rational (factor * length (family k) ^ degree) <=
    rational (factor * S d ^ d * m ^ d)).
  { apply rational_le. rewrite <- Nat.mul_assoc, <- Nat.pow_mul_l. fold k. unfold d.
    rewrite Nat.pow_mul_r. now apply Nat.mul_le_mono_l, Nat.pow_le_mono_l. }
  specialize (H1 m). specialize (H2 m). rewrite <- power_mul in H2. fold k in H2.
  change (rational (1 * m ^ 0)) with 1 in H1. cbn [power] in H1.
  assert (Hfalls : power start k <= power start m) by (apply power_falls; [lra|easy]).
  assert (Hdrift : 0 <= power drift k) by (apply power_nonneg; lra).
  assert (Hm : rational m == 2 * (rational c1 + rational c2) + 2).
  { unfold rational, m. now rewrite Nat2Z.inj_add, Nat2Z.inj_mul, Nat2Z.inj_add, inject_Z_plus,
      inject_Z_mult, inject_Z_plus. }
  pose proof (rational_nonneg m).
  assert (Hsum : 1 # 2 <= power start m + rational (factor * S d ^ d * m ^ d) * power drift k)
    by nra.
  apply (fun H => Qmult_le_compat_r _ _ (rational m) H) in Hsum; [lra|easy].
Qed.

Theorem on_member {reading} (chance : reading -> _) family start drift f k (steps : N) most :
  bounded_on chance family start drift -> f = family k ->
  (2 <=? k)%nat && Qle_bool (power start k + inject_Z (Z.of_N steps) * power drift k) most = true ->
  forall r, chance r f (N.to_nat steps) <= most.
Proof.
  intros Hbound -> [Hk%Nat.leb_le H%Qle_bool_iff]%andb_prop r.
  eapply Qle_trans; [now apply Hbound|]. unfold bound, rational. now rewrite N_nat_Z.
Qed.

(* Clauses that may stand in an ordinary family. *)
Definition proper (c : clause) : Prop :=
  exists x y z, c = [x; y; z] /\ (x <> 0 /\ y <> 0 /\ z <> 0 /\ (0 < x \/ 0 < y \/ 0 < z) /\
                                  Z.abs x <> Z.abs y /\ Z.abs x <> Z.abs z /\ Z.abs y <> Z.abs z)%Z.

Lemma apart x y : Z.abs x <> Z.abs y -> (x =? y)%Z = false /\ (- x =? y)%Z = false.
Proof. rewrite !Z.eqb_neq. lia. Qed.

Lemma proper_formula f : (forall c, In c f -> proper c) -> has_widths 3 3 f /\ satisfies all_true f.
Proof.
  intros H. split; [apply every_true|];
    intros c (x & y & z & -> & Hx & Hy & Hz & Hpositive &
              [A B]%apart & [C D]%apart & [E G]%apart)%H.
  - apply Z.eqb_neq in Hx, Hy, Hz. cbn. now rewrite A, B, C, D, E, G, Hx, Hy, Hz.
  - destruct Hpositive as [Hl|[Hl|Hl]];
      [exists x; destruct x|exists y; destruct y|exists z; destruct z]; try discriminate Hl; cbn;
        auto.
Qed.

Lemma small_enough k n : (2 <= k)%nat -> (n <= 64 * (k * k * k))%nat -> (n <= k ^ 9)%nat.
Proof.
  intros Hk H. change 9%nat with (6 + 3)%nat. rewrite Nat.pow_add_r.
  apply (Nat.le_trans _ _ _ H), Nat.mul_le_mono; [|cbn; lia].
  change 64%nat with (2 ^ 6)%nat. now apply Nat.pow_le_mono_l.
Qed.

Lemma length_flat_map {A B} (g : A -> list B) n xs :
  (forall x, (length (g x) <= n)%nat) -> (length (flat_map g xs) <= length xs * n)%nat.
Proof. intros H. induction xs as [|x]; cbn; [|rewrite app_length; specialize (H x)]; lia. Qed.
