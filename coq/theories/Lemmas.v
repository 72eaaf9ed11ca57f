(** Lemmas: beginning a derivation at a listed sequent, and closing a branch by citing one.

    A lemma is never unfolded. Its derivation shows that no model falsifies it, and a citation
    would turn a model that falsifies the branch into one that falsifies the lemma. *)

From Coq Require Import Bool List NArith.
From FIK Require Import Semantics Table Certificate Reading Placement Branch.
Import ListNotations.
Local Open Scope N_scope.

(** A sequent's nodes, each with its number. *)
Definition listing := list (id * node).

Definition list_node (nd : node) : branch -> branch :=
  new_node (parent nd) (set_of (antecedent nd)) (set_of (succedent nd)).

Fixpoint start (items : listing) (g : branch) : option branch :=
  match items with
  | [] => Some g
  | (n, nd) :: rest => if comes_next (size g) n nd then start rest (list_node nd g) else None
  end.

(** [image] maps the lemma into the branch: blocks to blocks, and formulas to the same formulas. *)
Definition embeds (image : id -> id) (g : branch) (items : listing) : bool :=
  forallb (fun '(n, nd) =>
      match parent nd with Some (p, k) => has_block g (image p) k (image n) | None => true end
      && has_all g (image n) Left (antecedent nd) && has_all g (image n) Right (succedent nd))
    items.

(** The lemma's root goes to [n], and its blocks, in order, to [images]. *)
Definition cites (g : branch) (n : id) (items : listing) (images : list id) : bool :=
  let map := table_of (numbered (n :: images)) in
  (count (n :: images) =? count items) && embeds (fun i => get_or n i map) g items.

Section Soundness.
  Context {M : model} (meaning : id -> formula).

  Record node_falsified (ρ : id -> M) (n : id) (nd : node) : Prop := {
    parent_related : forall p k, parent nd = Some (p, k) -> along k (ρ p) (ρ n);
    antecedent_forced : forall f, In f (antecedent nd) -> forces (ρ n) (meaning f);
    succedent_unforced : forall f, In f (succedent nd) -> ~ forces (ρ n) (meaning f) }.

  Definition listing_falsified (ρ : id -> M) (items : listing) : Prop :=
    forall n nd, In (n, nd) items -> node_falsified ρ n nd.

  Definition unfalsifiable (items : listing) : Prop := forall ρ, ~ listing_falsified ρ items.

  Lemma list_node_sound {ρ g n nd} : comes_next (size g) n nd = true ->
    falsifies meaning ρ g -> node_falsified ρ n nd -> falsifies meaning ρ (list_node nd g).
  Proof.
    intros [-> Hparent]%comes_next_spec Hg [Hrelated Hleft Hright].
    apply new_node_sound; auto using against_set_of.
    intros p k Hp. rewrite Hp in Hparent. auto.
  Qed.

  Lemma start_sound ρ items : listing_falsified ρ items ->
    forall g g', start items g = Some g' -> falsifies meaning ρ g -> falsifies meaning ρ g'.
  Proof.
    induction items as [| [n nd] rest IH]; simpl; intros Hitems g g' Hstart Hg.
    - now injection Hstart as <-.
    - destruct (comes_next (size g) n nd) eqn:Hnext; [| discriminate].
      apply IH with (g := list_node nd g); [| exact Hstart |].
      + intros n' nd' Hin. apply Hitems. now right.
      + apply (list_node_sound Hnext Hg), Hitems. now left.
  Qed.

  Lemma start_in_order items :
    forall g g', start items g = Some g' -> in_order (size g) items = true.
  Proof.
    induction items as [| [n nd] rest IH]; simpl; intros g g'; [reflexivity |].
    destruct (comes_next _ n nd); [apply IH | discriminate].
  Qed.

  Lemma embeds_sound {ρ image g items} : falsifies meaning ρ g ->
    embeds image g items = true -> listing_falsified (fun n => ρ (image n)) items.
  Proof.
    unfold embeds. rewrite forallb_forall. intros Hg Hitems n nd Hin.
    apply Hitems in Hin as [[Hparent Hleft]%andb_prop Hright]%andb_prop. split.
    - intros p k Hp. rewrite Hp in Hparent. apply (has_block_sound meaning Hg Hparent).
    - exact (has_all_sound meaning Hg Hleft).
    - exact (has_all_sound meaning Hg Hright).
  Qed.

  Lemma lemma_sound {g n items images} :
    unfalsifiable items -> cites g n items images = true -> ~ falsifiable (M := M) meaning g.
  Proof.
    intros Hitems [_ Hembeds]%andb_prop [ρ Hg]. exact (Hitems _ (embeds_sound Hg Hembeds)).
  Qed.
End Soundness.
