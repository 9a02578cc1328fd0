(* The proof of Gubin.sound. Coq checks it, so it need not be read. Every matrix of a run is the
   table of a relation between strings, and depletion acts on that relation. *)
From Coq Require Import Bool List ZArith.
From Sataudit Require Import Cnf Loop Gubin.
Import ListNotations.

Module GubinProof.
  Import Gubin.

  Definition table {I J A} (e : I -> J -> A) rows cols := map (fun i => map (e i) cols) rows.

  Lemma table_ext {I J A} (e e' : I -> J -> A) rows cols :
    (forall i j, e i j = e' i j) -> table e rows cols = table e' rows cols.
  Proof. intros H. apply map_ext. intros i. apply map_ext, H. Qed.

  Lemma combine_map {A B C} (g : A -> B) (h : A -> C) xs :
    combine (map g xs) (map h xs) = map (fun x => (g x, h x)) xs.
  Proof. induction xs; cbn; congruence. Qed.

  Lemma columns_table {I J A} (e : I -> J -> A) rows cols :
    rows <> [] -> columns (table e rows cols) = table (fun j i => e i j) cols rows.
  Proof.
    induction rows as [|i [|next rest] IH]; intros H; [easy|apply map_map|].
    change (map (fun '(x, column) => x :: column)
                (combine (map (e i) cols) (columns (table e (next :: rest) cols))) =
            table (fun j i => e i j) cols (i :: next :: rest)).
    rewrite IH by easy. unfold table. now rewrite combine_map, map_map.
  Qed.

  Lemma times_table {I K J A} dot (p : I -> K -> A) (q : K -> J -> A) rows inner cols :
    inner <> [] ->
    times dot (table p rows inner) (table q inner cols) =
    table (fun i j => dot (map (p i) inner) (map (fun k => q k j) inner)) rows cols.
  Proof.
    intros H. unfold times. rewrite columns_table by assumption. unfold table.
    rewrite map_map. apply map_ext. intros i. apply map_map.
  Qed.

  Lemma some_both_map {A} (p q : A -> bool) xs :
    some_both (map p xs) (map q xs) = any (fun x => p x && q x) xs.
  Proof. induction xs; cbn; [|rewrite IHxs]; reflexivity. Qed.

  Lemma conjunctions {K I J} (e : K -> I -> J -> bool) rows cols ks : forall first,
    fold_left conjunction (map (fun k => table (e k) rows cols) ks) (table first rows cols) =
    table (fun i j => first i j && every (fun k => e k i j) ks) rows cols.
  Proof.
    induction ks as [|k ks IH]; intros first; cbn [map fold_left every].
    - apply table_ext. intros. now rewrite andb_true_r.
    - replace (conjunction _ _) with (table (fun i j => first i j && e k i j) rows cols).
      + rewrite IH. apply table_ext. intros i j. now destruct (first i j), (e k i j).
      + unfold conjunction, table. rewrite combine_map, map_map. apply map_ext. intros i.
        now rewrite combine_map, map_map.
  Qed.

  Definition relation := clause -> list literal -> clause -> list literal -> bool.

  Definition matrix_of (f : formula) (R : relation) : matrix :=
    table (fun ci cj => table (fun s t => R ci s cj t) (truth_table ci) (truth_table cj)) f f.

  Definition depleted (f : formula) (R : relation) : relation := fun ci s cj t =>
    every (fun ck => any (fun u => R ci s ck u && R ck u cj t) (truth_table ck)) f.

  Lemma some_string c : truth_table c <> [].
  Proof. induction c; cbn; [|destruct (truth_table c)]; easy. Qed.

  Lemma depletion_matrix f R : depletion (matrix_of f R) = matrix_of f (depleted f R).
  Proof.
    destruct f as [|c f]; [reflexivity|]. unfold depletion, matrix_of.
    rewrite (times_table depleted_box) by easy. apply table_ext. intros ci cj.
    unfold depleted_box. rewrite combine_map, map_map.
    rewrite (map_ext _ (fun ck =>
      table (fun s t => any (fun u => R ci s ck u && R ck u cj t) (truth_table ck))
            (truth_table ci) (truth_table cj))).
    - cbn [map]. now rewrite conjunctions.
    - intros ck. unfold product. rewrite times_table by apply some_string.
      apply table_ext. intros. apply some_both_map.
  Qed.

  (* A grid, as the set of its strings with their clauses. *)
  Definition on_grid (grid : clause -> list literal -> Prop) (R : relation) : Prop :=
    forall ci s cj t, grid ci s -> grid cj t -> R ci s cj t = true.

  Lemma grid_stays f grid passes :
    (forall c, In c f -> exists s, In s (truth_table c) /\ grid c s) -> on_grid grid compatible ->
    exists R, after depletion passes (compatibility_matrix f) = matrix_of f R /\ on_grid grid R.
  Proof.
    intros Hfull Hstart.
    apply (after_keeps depletion (fun C => exists R, C = matrix_of f R /\ on_grid grid R));
      [|now exists compatible].
    intros C (R & -> & HR). exists (depleted f R). split; [apply depletion_matrix|].
    intros ci s cj t Hs Ht. apply every_true. intros ck (u & Hu & Hgrid)%Hfull.
    apply any_true. exists u. now rewrite !HR.
  Qed.

  Lemma nth_map {A B} (g : A -> B) xs i default :
    nth i (map g xs) default = match nth_error xs i with Some x => g x | None => default end.
  Proof. revert i. induction xs; intros [|i]; cbn; auto. Qed.

  Definition picked (f : formula) (mu : nat -> nat) i c s : Prop :=
    nth_error f i = Some c /\ nth_error (truth_table c) (mu i) = Some s.

  Lemma element_true f R mu i j :
    nth (mu j) (nth (mu i) (nth j (nth i (matrix_of f R) []) []) []) false = true <->
    exists ci s cj t, picked f mu i ci s /\ picked f mu j cj t /\ R ci s cj t = true.
  Proof.
    unfold matrix_of, table, picked. split.
    - rewrite nth_map. destruct (nth_error f i) as [ci|]; [|now destruct (mu j), (mu i), j].
      rewrite nth_map. destruct (nth_error f j) as [cj|]; [|now destruct (mu j), (mu i)].
      rewrite nth_map. destruct (nth_error _ (mu i)) as [s|] eqn:Hs; [|now destruct (mu j)].
      rewrite nth_map. destruct (nth_error _ (mu j)) as [t|] eqn:Ht; [|easy].
      now exists ci, s, cj, t.
    - intros (ci & s & cj & t & [Hi Hs] & [Hj Ht] & H).
      now rewrite nth_map, Hi, nth_map, Hj, nth_map, Hs, nth_map, Ht.
  Qed.

  Lemma keeps_grids f mu passes : solution_grid mu (compatibility_matrix f) ->
    solution_grid mu (after depletion passes (compatibility_matrix f)).
  Proof.
    intros Hgrid.
    assert (Hlength : forall R, length (matrix_of f R) = length f) by (intros; apply map_length).
    assert (H : forall i j, i < length f -> j < length f -> exists ci s cj t,
                  picked f mu i ci s /\ picked f mu j cj t /\ compatible ci s cj t = true).
    { intros i j. rewrite <- (Hlength compatible). intros Hi Hj. now apply element_true, Hgrid. }
    assert (Hinside : forall i c, nth_error f i = Some c -> i < length f).
    { intros i c Hi. apply nth_error_Some. congruence. }
    destruct (grid_stays f (fun c s => exists i, picked f mu i c s) passes) as (R & -> & HR).
    - intros c (i & Hi)%In_nth_error.
      destruct (H i i) as (ci & s & _ & _ & [Hci Hs] & _); eauto.
      replace ci with c in * by congruence. exists s.
      split; [eauto using nth_error_In|now exists i].
    - intros ci s cj t (i & Hi & Hs) (j & Hj & Ht).
      destruct (H i j) as (ci' & s' & cj' & t' & [? ?] & [? ?] & ?); eauto. congruence.
    - intros i j. rewrite Hlength. intros Hi Hj. apply element_true.
      destruct (H i j Hi Hj) as (ci & s & cj & t & Hs & Ht & _). exists ci, s, cj, t. eauto 8.
  Qed.

  Lemma true_string a c : distinct_variables c = true ->
    exists s, In s (truth_table c) /\ (forall l, In l s -> holds a l = true) /\
              (forall l, In l c -> holds a l = true -> In l s).
  Proof.
    induction c as [|l c IH]; [exists []; cbn; tauto|].
    intros [Hl (s & Hs & Htrue & Hall)%IH]%andb_prop.
    exists ((if holds a l then l else (- l)%Z) :: s). repeat split.
    - apply in_flat_map. exists s. destruct (holds a l); cbn; auto.
    - intros k [<-|Hk]; [|auto]. destruct l as [|v|v]; [now rewrite orb_true_r in Hl| |];
        cbn; destruct (a v) eqn:Hv; cbn; now rewrite Hv.
    - intros k [<-|Hk] Hholds; [rewrite Hholds|]; cbn; auto.
  Qed.

  Theorem is_sound : sound.
  Proof.
    split; [exact keeps_grids|]. intros f a Hform Hmodel [passes Hrejects].
    set (grid c s := value c s = true /\ forall l, In l s -> holds a l = true).
    assert (Hfull : forall c, In c f -> exists s, In s (truth_table c) /\ grid c s).
    { intros c Hc. pose proof (proj1 (every_true _ _) Hform c Hc) as [_ Hdistinct]%andb_prop.
      destruct (true_string a c Hdistinct) as (s & Hs & Htrue & Hall).
      destruct (Hmodel c Hc) as (l & Hl & Hholds). exists s. repeat split; auto.
      apply any_true. exists l. rewrite has_true. auto. }
    destruct (grid_stays f grid passes Hfull) as (R & Heq & HR).
    { intros ci s cj t [Hi Hs] [Hj Ht]. unfold compatible. now rewrite Hi, Hj, (no_clash a). }
    rewrite Heq in Hrejects.
    apply any_true in Hrejects as (row & (ci & <- & Hi)%in_map_iff & Hrow).
    apply any_true in Hrow as (B & (cj & <- & Hj)%in_map_iff & Hfalse).
    destruct (Hfull ci Hi) as (s & Hs & Hgs), (Hfull cj Hj) as (t & Ht & Hgt).
    rewrite every_true in Hfalse. specialize (Hfalse _ (in_map _ _ s Hs)).
    rewrite every_true in Hfalse. specialize (Hfalse _ (in_map _ _ t Ht)).
    cbn in Hfalse. now rewrite HR in Hfalse.
  Qed.
End GubinProof.
