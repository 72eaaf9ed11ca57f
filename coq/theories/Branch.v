(** The sequent at the tip of a branch, and what it is for a model to falsify it.

    The calculus is cumulative, so each side of a node is a set. A sequent is not valid just when
    its nodes can be sent to worlds that force all on the left and nothing on the right, with each
    block's world a successor of, or above, its parent's. *)

From Coq Require Import Bool List NArith Lia.
From FIK Require Import Semantics Table Certificate Reading.
Import ListNotations.
Local Open Scope N_scope.

Inductive side := Left | Right.

Record place := { holder : option (id * kind); lefts : set; rights : set }.

Definition on (s : side) (p : place) : set := match s with Left => lefts p | Right => rights p end.

Record branch := {
  places : table place;
  (** The next free number for a node. *)
  size : N;
  (** The modal blocks of each node, the newest first. It is only an index, and is not trusted. *)
  modal_blocks : table (list id) }.

Definition no_nodes : branch := {| places := empty; size := 0; modal_blocks := empty |}.

Definition side_of (g : branch) (n : id) (s : side) : set :=
  match get n (places g) with Some p => on s p | None => empty end.

Definition has (g : branch) (n : id) (s : side) (f : id) : bool := mem f (side_of g n s).

Definition has_all (g : branch) (n : id) (s : side) (fs : list id) : bool :=
  let formulas := side_of g n s in forallb (fun f => mem f formulas) fs.

Definition same_kind (k k' : kind) : bool :=
  match k, k' with modal, modal | implication, implication => true | _, _ => false end.

(** [b] is a block of kind [k], directly inside [n]. *)
Definition has_block (g : branch) (n : id) (k : kind) (b : id) : bool :=
  match get b (places g) with
  | Some {| holder := Some (n', k') |} => (n' =? n) && same_kind k' k
  | _ => false
  end.

Definition add (n : id) (s : side) (fs : list id) (g : branch) : branch :=
  match get n (places g) with
  | None => g
  | Some p =>
      let p' := match s with
                | Left =>
                    {| holder := holder p; lefts := insert_all fs (lefts p); rights := rights p |}
                | Right =>
                    {| holder := holder p; lefts := lefts p; rights := insert_all fs (rights p) |}
                end in
      {| places := put n p' (places g); size := size g; modal_blocks := modal_blocks g |}
  end.

(** Adds the node [Γ ⇒ Δ], which gets the number [size g]. *)
Definition new_node (inside : option (id * kind)) (Γ Δ : set) (g : branch) : branch :=
  {| places := put (size g) {| holder := inside; lefts := Γ; rights := Δ |} (places g);
     size := N.succ (size g);
     modal_blocks :=
       match inside with
       | Some (n, modal) => put n (size g :: get_or [] n (modal_blocks g)) (modal_blocks g)
       | _ => modal_blocks g
       end |}.

(** * Falsifying a branch *)

(** The relation along which a block looks. *)
Definition along {M : model} (k : kind) : M -> M -> Prop :=
  match k with modal => R | implication => le end.

Section Falsifying.
  Context {M : model} (meaning : id -> formula).

  (** [A], on this side of ⇒, does not help [w] to force the sequent. *)
  Definition against (w : M) (s : side) (A : formula) : Prop :=
    match s with Left => forces w A | Right => ~ forces w A end.

  Definition all_against (w : M) (s : side) (fs : set) : Prop :=
    forall f, mem f fs = true -> against w s (meaning f).

  Record place_falsified (ρ : id -> M) (bound : N) (n : id) (p : place) : Prop := {
    in_use : n < bound;
    sides_against : forall s, all_against (ρ n) s (on s p);
    holder_related : forall n' k, holder p = Some (n', k) -> n' < bound /\ along k (ρ n') (ρ n) }.

  Definition falsifies (ρ : id -> M) (g : branch) := every (place_falsified ρ (size g)) (places g).

  Definition falsifiable (g : branch) := exists ρ, falsifies ρ g.

  Lemma against_set_of w s fs :
    (forall f, In f fs -> against w s (meaning f)) -> all_against w s (set_of fs).
  Proof. intros H f Hf%mem_set_of. auto. Qed.

  Lemma against_empty w s : all_against w s empty.
  Proof. intros f. now rewrite mem_empty. Qed.

  Lemma against_one w s f : against w s (meaning f) -> all_against w s (set_of [f]).
  Proof. intros H. apply against_set_of. now intros _ [<- | []]. Qed.

  Lemma side_of_sound {ρ g} n s : falsifies ρ g -> all_against (ρ n) s (side_of g n s).
  Proof.
    intros Hg. unfold side_of. destruct (get n (places g)) as [p |] eqn:Hn.
    - apply (Hg n p Hn).
    - apply against_empty.
  Qed.

  Lemma has_sound {ρ g n s f} :
    falsifies ρ g -> has g n s f = true -> n < size g /\ against (ρ n) s (meaning f).
  Proof.
    intros Hg Hf. split; [| exact (side_of_sound n s Hg f Hf)].
    unfold has, side_of in Hf. destruct (get n (places g)) as [p |] eqn:Hn.
    - apply (Hg n p Hn).
    - now rewrite mem_empty in Hf.
  Qed.

  Lemma has_all_sound {ρ g n s fs} : falsifies ρ g -> has_all g n s fs = true ->
    forall f, In f fs -> against (ρ n) s (meaning f).
  Proof.
    unfold has_all. rewrite forallb_forall. intros Hg Hfs f Hf.
    exact (side_of_sound n s Hg f (Hfs f Hf)).
  Qed.

  Lemma has_block_sound {ρ g n k b} : falsifies ρ g -> has_block g n k b = true ->
    n < size g /\ b < size g /\ along k (ρ n) (ρ b).
  Proof.
    unfold has_block. intros Hg.
    destruct (get b (places g)) as [[[[n' k'] |] Γ Δ] |] eqn:Hb; try discriminate.
    intros [->%N.eqb_eq Hk]%andb_prop. assert (k' = k) as -> by now destruct k, k'.
    destruct (Hg b _ Hb) as [Hbound _ Hholder]. destruct (Hholder n k eq_refl). auto.
  Qed.

  Lemma add_sound {ρ g} n s fs : falsifies ρ g ->
    (forall f, In f fs -> against (ρ n) s (meaning f)) -> falsifies ρ (add n s fs g).
  Proof.
    intros Hg Hfs. unfold add. destruct (get n (places g)) as [p |] eqn:Hn; [| exact Hg].
    destruct (Hg n p Hn) as [Hbound Hsides Hholder].
    assert (Hmore : all_against (ρ n) s (insert_all fs (on s p))).
    { intros f [Hf | Hf]%mem_insert_all; [auto | now apply Hsides]. }
    apply every_put; [| exact Hg].
    destruct s; (split; [exact Hbound | intros [] | exact Hholder]).
    - exact Hmore.
    - exact (Hsides Right).
    - exact (Hsides Left).
    - exact Hmore.
  Qed.

  (** ** New nodes *)

  Definition send (n : id) (w : M) (ρ : id -> M) : id -> M := fun i => if i =? n then w else ρ i.

  Lemma send_new n w ρ : send n w ρ n = w.
  Proof. unfold send. now rewrite N.eqb_refl. Qed.

  Lemma send_old n w ρ i : i < n -> send n w ρ i = ρ i.
  Proof. intros Hi. unfold send. destruct (N.eqb_spec i n); [lia | reflexivity]. Qed.

  Lemma send_unused {ρ g} w : falsifies ρ g -> falsifies (send (size g) w ρ) g.
  Proof.
    intros Hg n p Hn. destruct (Hg n p Hn) as [Hbound Hsides Hholder]. split.
    - exact Hbound.
    - now rewrite send_old.
    - intros n' k [Hn' Hk]%Hholder. now rewrite !send_old.
  Qed.

  Lemma new_node_sound {ρ g} inside Γ Δ : falsifies ρ g ->
    (forall n k, inside = Some (n, k) -> n < size g /\ along k (ρ n) (ρ (size g))) ->
    all_against (ρ (size g)) Left Γ -> all_against (ρ (size g)) Right Δ ->
    falsifies ρ (new_node inside Γ Δ g).
  Proof.
    intros Hg Hinside HΓ HΔ. apply every_put; simpl.
    - split; [lia | now intros [] |]. intros n k [Hn Hk]%Hinside. split; [lia | exact Hk].
    - intros n p Hn. destruct (Hg n p Hn) as [Hbound Hsides Hholder].
      split; [lia | exact Hsides |]. intros n' k [Hn' Hk]%Hholder. split; [lia | exact Hk].
  Qed.

  (** A new block may go to any world of the right kind that falsifies it. *)
  Lemma new_block_sound {ρ g} n k w Γ Δ : falsifies ρ g -> n < size g -> along k (ρ n) w ->
    all_against w Left Γ -> all_against w Right Δ ->
    falsifies (send (size g) w ρ) (new_node (Some (n, k)) Γ Δ g).
  Proof.
    intros Hg Hn Hw HΓ HΔ. apply new_node_sound; rewrite ?send_new; auto using send_unused.
    intros n' k' [= <- <-]. now rewrite send_old.
  Qed.
End Falsifying.
