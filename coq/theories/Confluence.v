(** The checks of a listed model for the three kinds of confluence.

    Each is made on the listed pairs of ≤, and follows for their closure by induction. *)

From Coq Require Import List Relations.
From FIK Require Import Logics Table Graph Submodel Structure.

Section Tests.
  Variable s : structure.

  Let successors := neighbours (access s).

  (** Whenever x < y and x R z, for a listed pair x < y, some successor of y is above z. *)
  Definition forward_confluent_at (x : id) : bool :=
    each_edge (above s) x (fun y =>
      each_edge (access s) x (fun z => reaches (above s) z (successors y))).

  (** Whenever x R y < z, for a listed pair y < z, some predecessor of z is above x. *)
  Definition backward_confluent_at (predecessors : graph) (x : id) : bool :=
    each_edge (access s) x (fun y =>
      each_edge (above s) y (fun z => reaches (above s) x (neighbours predecessors z))).

  (** Whenever x < y R z, for a listed pair x < y, some successor of x is below z. *)
  Definition downward_confluent_at (below : graph) (x : id) : bool :=
    each_edge (above s) x (fun y =>
      each_edge (access s) y (fun z => reaches below z (successors x))).
End Tests.

Section Soundness.
  Context {s : structure} (Hs : checked s) (entry_of : String.string -> option id).

  Let M := listed_model Hs entry_of.
  Let everywhere (test : id -> bool) := forall w, In w (listed s) -> test w = true.

  Lemma forward_confluent_sound : everywhere (forward_confluent_at s) -> meets M forward_confluent.
  Proof.
    intros Htest.
    assert (Hids : forall x y, reachable (above s) x y -> forall z, edge (access s) x z ->
                     exists t, edge (access s) y t /\ reachable (above s) z t).
    { induction 1 as [x y Hxy | x | x m y _ IHxm _ IHmy]; intros z Hxz.
      - pose proof (Htest x (proj1 (above_listed s Hs x y Hxy))) as Hx.
        exact (reaches_sound (each_edge_sound (each_edge_sound Hx Hxy) Hxz)).
      - exists z. split; [exact Hxz | apply rt_refl].
      - destruct (IHxm z Hxz) as (u & Hmu & Hzu). destruct (IHmy u Hmu) as (t & Hyt & Hut).
        exists t. exact (conj Hyt (rt_trans _ _ _ _ _ Hzu Hut)). }
    intros [x Hx] [y Hy] [z Hz] Hxy Hxz. destruct (Hids x y Hxy z Hxz) as (t & Hyt & Hzt).
    now exists (exist _ t (R_stays_listed Hs entry_of y t Hy Hyt)).
  Qed.

  (** The worlds that are not listed have no successors, so they do not matter. *)
  Lemma forward_confluent_on_all_ids :
    meets M forward_confluent -> meets (on_all_ids Hs entry_of) forward_confluent.
  Proof.
    intros Hconfluent x y z Hxy Hxz. destruct (access_listed s Hs x z Hxz) as [Hx Hz].
    pose proof (le_stays_listed Hs entry_of x y Hx Hxy) as Hy.
    destruct (Hconfluent (exist _ x Hx) (exist _ y Hy) (exist _ z Hz) Hxy Hxz) as [t Ht].
    now exists (proj1_sig t).
  Qed.

  Lemma backward_confluent_sound sources :
    everywhere (backward_confluent_at s (converse (access s) sources)) ->
    meets M backward_confluent.
  Proof.
    intros Htest.
    assert (Hids : forall y z, reachable (above s) y z -> forall x, edge (access s) x y ->
                     exists t, reachable (above s) x t /\ edge (access s) t z).
    { induction 1 as [y z Hyz | y | y m z _ IHym _ IHmz]; intros x Hxy.
      - pose proof (Htest x (proj1 (access_listed s Hs x y Hxy))) as Hx.
        destruct (reaches_sound (each_edge_sound (each_edge_sound Hx Hxy) Hyz)) as (t & Htz & Hxt).
        exists t. exact (conj Hxt (converse_sound Htz)).
      - exists x. split; [apply rt_refl | exact Hxy].
      - destruct (IHym x Hxy) as (u & Hxu & Hum). destruct (IHmz u Hum) as (t & Hut & Htz).
        exists t. exact (conj (rt_trans _ _ _ _ _ Hxu Hut) Htz). }
    intros [x Hx] [y Hy] [z Hz] Hxy Hyz. destruct (Hids y z Hyz x Hxy) as (t & Hxt & Htz).
    now exists (exist _ t (le_stays_listed Hs entry_of x t Hx Hxt)).
  Qed.

  Lemma downward_confluent_sound sources :
    everywhere (downward_confluent_at s (converse (above s) sources)) -> meets M downward_confluent.
  Proof.
    intros Htest.
    assert (Hids : forall x y, reachable (above s) x y -> forall z, edge (access s) y z ->
                     exists t, edge (access s) x t /\ reachable (above s) t z).
    { induction 1 as [x y Hxy | x | x m y _ IHxm _ IHmy]; intros z Hyz.
      - pose proof (Htest x (proj1 (above_listed s Hs x y Hxy))) as Hx.
        destruct (reaches_sound (each_edge_sound (each_edge_sound Hx Hxy) Hyz)) as (t & Hxt & Htz).
        exists t. exact (conj Hxt (reachable_converse Htz)).
      - exists z. split; [exact Hyz | apply rt_refl].
      - destruct (IHmy z Hyz) as (u & Hmu & Huz). destruct (IHxm u Hmu) as (t & Hxt & Htu).
        exists t. exact (conj Hxt (rt_trans _ _ _ _ _ Htu Huz)). }
    intros [x Hx] [y Hy] [z Hz] Hxy Hyz. destruct (Hids x y Hxy z Hyz) as (t & Hxt & Htz).
    now exists (exist _ t (R_stays_listed Hs entry_of x t Hx Hxt)).
  Qed.
End Soundness.
