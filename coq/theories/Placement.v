(** Giving each node of a claim a world at which it fails, the root first and then block by block.

    This joins nested sequents to the flat ones on which rules work, in either kind of model. *)

From Coq Require Import Bool List NArith Lia.
From FIK Require Import Table Certificate.
Import ListNotations.
Local Open Scope N_scope.

(** The first node is the only root, and each block comes after its parent. *)
Definition comes_next (expected n : id) (nd : node) : bool :=
  (n =? expected) && match parent nd with None => n =? 0 | Some (p, _) => p <? n end.

Lemma comes_next_spec {expected n nd} : comes_next expected n nd = true ->
  n = expected /\ match parent nd with None => n = 0 | Some (p, _) => p < n end.
Proof.
  intros [Hn%N.eqb_eq Hparent]%andb_prop. split; [exact Hn |].
  destruct (parent nd) as [[p k] |]; [now apply N.ltb_lt | now apply N.eqb_eq].
Qed.

Fixpoint in_order (expected : id) (items : list (id * node)) : bool :=
  match items with
  | [] => true
  | (n, nd) :: rest => if comes_next expected n nd then in_order (N.succ expected) rest else false
  end.

Section Placement.
  Context {World : Type} (along : kind -> World -> World -> Prop) (fails : World -> id -> Prop).
  Variables (items : list (id * node)) (root : World).
  Hypothesis root_fails : fails root 0.
  Hypothesis blocks_fail : forall w n nd b inner k, In (n, nd) items -> fails w n ->
    In (b, inner) items -> parent inner = Some (n, k) -> exists v, along k w v /\ fails v b.

  Definition placed (ρ : id -> World) (n : id) (nd : node) : Prop :=
    fails (ρ n) n /\ forall p k, parent nd = Some (p, k) -> along k (ρ p) (ρ n).

  Let failing_below (bound : id) (ρ : id -> World) :=
    forall n, n < bound -> (exists nd, In (n, nd) items) /\ fails (ρ n) n.

  Lemma next_world {ρ n nd} : failing_below n ρ -> In (n, nd) items -> comes_next n n nd = true ->
    exists w, fails w n /\ forall p k, parent nd = Some (p, k) -> p < n /\ along k (ρ p) w.
  Proof.
    intros Hρ Hn [_ Hparent]%comes_next_spec. destruct (parent nd) as [[p k] |] eqn:Hp.
    - destruct (Hρ p Hparent) as [[outer Houter] Hfails].
      destruct (blocks_fail _ _ _ _ _ _ Houter Hfails Hn Hp) as (w & Hw & Hwn).
      exists w. split; [exact Hwn |]. now intros p' k' [= <- <-].
    - exists root. rewrite Hparent. split; [exact root_fails | discriminate].
  Qed.

  Lemma place_rest rest : incl rest items -> forall bound ρ,
    in_order bound rest = true -> failing_below bound ρ ->
    exists ρ', (forall n, n < bound -> ρ' n = ρ n) /\
               forall n nd, In (n, nd) rest -> placed ρ' n nd.
  Proof.
    induction rest as [| [n nd] rest IH]; simpl; intros Hrest bound ρ Horder Hρ; [now exists ρ |].
    apply incl_cons_inv in Hrest as [Hn Hrest].
    destruct (comes_next bound n nd) eqn:Hnext; [| discriminate].
    destruct (comes_next_spec Hnext) as [<- _], (next_world Hρ Hn Hnext) as (w & Hw & Hparent).
    destruct (IH Hrest _ (fun i => if i <? n then ρ i else w) Horder) as (ρ' & Hsame & Hplaced).
    { intros i Hi. destruct (N.ltb_spec i n); [auto |]. replace i with n by lia. eauto. }
    assert (Hold : forall i, i < n -> ρ' i = ρ i).
    { intros i Hi. now rewrite Hsame, (proj2 (N.ltb_lt i n)) by lia. }
    exists ρ'. split; [exact Hold |]. intros n' nd' [[= <- <-] | Hin]; [| auto].
    unfold placed. rewrite (Hsame n), N.ltb_irrefl by lia. split; [exact Hw |].
    intros p k [Hp Hk]%Hparent. now rewrite Hold.
  Qed.

  Theorem place_all : in_order 0 items = true ->
    exists ρ, forall n nd, In (n, nd) items -> placed ρ n nd.
  Proof.
    intros Horder. destruct (place_rest _ (incl_refl _) 0 (fun _ => root) Horder) as (ρ & _ & Hρ).
    - intros n []%N.nlt_0_r.
    - now exists ρ.
  Qed.
End Placement.
