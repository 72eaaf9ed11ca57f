(** The check that a listed model meets the conditions of [Logics]. *)

From Coq Require Import Bool List NArith Relations Lia.
From FIK Require Import Logics Table Certificate Graph Components Upsets.
From FIK Require Import Submodel Structure Confluence.
Import ListNotations.

Section Tests.
  Variable s : structure.

  Let successors := neighbours (access s).

  (** Both ends of each listed pair of ≤ have the same leader. *)
  Definition classical_at (clusters : table upset) (x : id) : bool :=
    each_edge (above s) x (fun y => leader clusters x =? leader clusters y)%N.

  (** The rank never falls along ≤, and rises along R. *)
  Definition ranked_at (ranks : table N) (x : id) : bool :=
    let rank w := get_or 0%N w ranks in
    each_edge (above s) x (fun y => rank x <=? rank y)%N &&
    each_edge (access s) x (fun y => rank x <? rank y)%N.

  Definition find_ranks : table N :=
    let below := converse (above s) (listed s) in
    let predecessors := converse (access s) (listed s) in
    components (fun w => rev_append (next (above s) w) (next (access s) w))
      (fun w => rev_append (next below w) (next predecessors w)) (listed s).

  Definition check_condition {A} (c : condition) (rest : unit -> result A) : result A :=
    let require test := each_of (listed s) test (Unmet c) rest in
    match c with
    | infallible => require (fun x => negb (is_fallible s x))
    | forward_confluent => require (forward_confluent_at s)
    | backward_confluent => require (backward_confluent_at s (converse (access s) (listed s)))
    | downward_confluent => require (downward_confluent_at s (converse (above s) (listed s)))
    | classical => require (classical_at (find_clusters (above s) (listed s)))
    | serial => require (has_successor s)
    | reflexive => require (fun x => has_edge (access s) x x)
    | symmetric => require (fun x => each_edge (access s) x (fun y => has_edge (access s) y x))
    | transitive =>
        require (fun x => each_edge (access s) x (fun y => included (successors y) (successors x)))
    | euclidean =>
        require (fun x => each_edge (access s) x (fun y => included (successors x) (successors y)))
    | acyclic => require (ranked_at find_ranks)
    end.

  Fixpoint check_conditions (conditions : list condition) : result unit :=
    match conditions with
    | [] => Ok tt
    | c :: rest => check_condition c (fun _ => check_conditions rest)
    end.
End Tests.

Section Soundness.
  Context {s : structure} (Hs : checked s) (entry_of : String.string -> option id).

  Let M := listed_model Hs entry_of.
  Let everywhere (test : id -> bool) := forall w, In w (listed s) -> test w = true.

  Lemma classical_sound clusters : every (describes (above s)) clusters ->
    everywhere (classical_at s clusters) -> meets M classical.
  Proof.
    intros Hclusters Htest.
    assert (Hids : forall x y, reachable (above s) x y -> reachable (above s) y x).
    { induction 1 as [x y Hxy | x | x y z _ Hyx _ Hzy];
        [| apply rt_refl | now apply rt_trans with y].
      pose proof (Htest x (proj1 (above_listed s Hs x y Hxy))) as Hx.
      apply rt_trans with (leader clusters y); [now apply leader_peer |].
      rewrite <- (proj1 (N.eqb_eq _ _) (each_edge_sound Hx Hxy)). now apply leader_peer. }
    intros x y. apply Hids.
  Qed.

  Lemma acyclic_sound ranks : everywhere (ranked_at s ranks) -> meets M acyclic.
  Proof.
    intros Htest. set (rank (w : id) := get_or 0%N w ranks).
    assert (Hle : forall x y, reachable (above s) x y -> (rank x <= rank y)%N).
    { induction 1 as [x y Hxy | |]; [| lia | lia].
      destruct (andb_prop _ _ (Htest x (proj1 (above_listed s Hs x y Hxy)))) as [Hx _].
      apply N.leb_le, (each_edge_sound Hx Hxy). }
    assert (HR : forall x y, edge (access s) x y -> (rank x < rank y)%N).
    { intros x y Hxy.
      destruct (andb_prop _ _ (Htest x (proj1 (access_listed s Hs x y Hxy)))) as [_ Hx].
      apply N.ltb_lt, (each_edge_sound Hx Hxy). }
    assert (Hpath : forall x y : M, path x y -> (rank (proj1_sig x) <= rank (proj1_sig y))%N).
    { induction 1 as [x y [Hxy | Hxy] | x | x y z _ Hxy _ Hyz].
      - apply N.lt_le_incl, HR, Hxy.
      - apply Hle, Hxy.
      - apply N.le_refl.
      - exact (N.le_trans _ _ _ Hxy Hyz). }
    intros x y Hxy Hyx%Hpath%N.le_ngt. apply Hyx, HR, Hxy.
  Qed.

  Lemma check_condition_sound c rest :
    check_condition s c rest = Ok tt -> meets M c /\ rest tt = Ok tt.
  Proof.
    destruct c; intros [Htest Hrest]%each_of_sound; (split; [| exact Hrest]).
    - intros [x Hx]. apply not_true_iff_false, negb_true_iff, Htest, Hx.
    - exact (forward_confluent_sound Hs entry_of Htest).
    - exact (backward_confluent_sound Hs entry_of _ Htest).
    - exact (downward_confluent_sound Hs entry_of _ Htest).
    - exact (classical_sound _ (find_clusters_describes _ _) Htest).
    - intros [x Hx]. destruct (has_successor_sound (Htest x Hx)) as [y Hxy].
      now exists (exist _ y (R_stays_listed Hs entry_of x y Hx Hxy)).
    - intros [x Hx]. apply has_edge_spec, Htest, Hx.
    - intros [x Hx] [y Hy] Hxy. apply has_edge_spec, (each_edge_sound (Htest x Hx) Hxy).
    - intros [x Hx] [y Hy] [z Hz] Hxy. apply (included_sound (each_edge_sound (Htest x Hx) Hxy)).
    - intros [x Hx] [y Hy] [z Hz] Hxy. apply (included_sound (each_edge_sound (Htest x Hx) Hxy)).
    - exact (acyclic_sound _ Htest).
  Qed.

  Lemma check_conditions_sound conditions :
    check_conditions s conditions = Ok tt -> forall c, In c conditions -> meets M c.
  Proof.
    induction conditions as [| first rest IH]; [intros _ c [] |].
    intros [Hfirst Hrest]%check_condition_sound c [<- | Hc]; auto.
  Qed.
End Soundness.
