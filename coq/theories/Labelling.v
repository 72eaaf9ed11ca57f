(** The claim as a labelled sequent: its nodes become labels, and its blocks pairs. A world that
    does not force the claim gives a way to bear out all of these facts. *)

From Coq Require Import List NArith Classical_Prop Classical_Pred_Type.
From FIK Require Import Semantics Logics GeneralForcing Table Certificate Reading Placement Nodes.
From FIK Require Import Labelled Facts.
Import ListNotations.

Section Labelling.
  Variables (L : logic) (r : reading) (bot : id).

  (** ⊥ on the right says that the node's world is not fallible. *)
  Definition right_side (nd : node) : list id :=
    match succedent nd, entry_at r bot with
    | [], Some e_bot => if requires L infallible then [] else [bot]
    | formulas, _ => formulas
    end.

  Definition node_facts (item : id * node) : list fact :=
    let (n, nd) := item in
    let formulas :=
      rev_append (map' (f_left n) (antecedent nd)) (map' (f_right n) (right_side nd)) in
    match parent nd with
    | None => formulas
    | Some (p, modal) => f_access p n :: formulas
    | Some (p, implication) => f_order p n :: formulas
    end.

  Definition claim_facts (items : list (id * node)) : list fact := gather node_facts items.

  (** * Soundness *)

  Context {M : model} {c : claim} (Hr : faithful c r).

  Let items := numbered (nodes c).
  Let fails (w : M) (n : id) := ~ forces_sequent w (sequent_at r n).

  Lemma right_side_spec nd f : In f (right_side nd) -> In f (succedent nd) \/ formula_at r f = ⊥.
  Proof.
    unfold right_side. destruct (succedent nd); [| now left].
    destruct (entry_at r bot) as [[] |] eqn:Hbot, (requires L infallible); try now left.
    intros [<- | []]. right. exact (formula_built c r Hr _ _ Hbot).
  Qed.

  Lemma failing_node {w n nd} : In (n, nd) items -> fails w n ->
    (forall f, In f (antecedent nd) -> forces w (formula_at r f)) /\
    (forall f, In f (right_side nd) -> ~ forces w (formula_at r f)) /\
    (forall b inner k, In (b, inner) items -> parent inner = Some (n, k) ->
       exists v, along k w v /\ fails v b).
  Proof.
    intros (blocks & Hn%(node_outlined c r Hr) & Hblocks)%outlines_spec Hfails.
    unfold fails in Hfails. rewrite (forces_node w Hr Hn) in Hfails. repeat split.
    - intros f Hf. apply NNPP. eauto 7.
    - intros f [Hf | ->]%right_side_spec; eauto 8.
    - intros b inner k Hb Hparent.
      assert (Hblock : ~ forces_member w (block k (sequent_at r b))).
      { intros Hforced. apply Hfails. do 3 right. exists (b, k). eauto. }
      rewrite forces_block in Hblock. apply not_all_ex_not in Hblock as [v Hv%imply_to_and].
      now exists v.
  Qed.

  Theorem claim_borne_out (root : M) :
    ~ forces_sequent root (claimed r) -> in_order 0%N items = true ->
    exists ρ : id -> M, forall f, In f (claim_facts items) -> borne_out (formula_at r) ρ f.
  Proof.
    intros Hroot Horder. destruct (place_all along fails items root Hroot) as [ρ Hρ].
    { intros w n nd b inner k Hn Hw. apply (failing_node Hn Hw). }
    { exact Horder. }
    exists ρ. intros f ([n nd] & Hn & Hf)%In_gather. destruct (Hρ n nd Hn) as [Hfails Hparent].
    unfold node_facts in Hf. set (formulas := rev_append _ _) in Hf.
    assert (Hformulas : In f formulas -> borne_out (formula_at r) ρ f).
    { unfold formulas. rewrite In_rev_append, !map'_map, !in_map_iff.
      intros [(a & <- & Ha) | (a & <- & Ha)]; now apply (failing_node Hn Hfails). }
    destruct (parent nd) as [[p []] |]; [destruct Hf as [<- | Hf] .. |]; auto;
      exact (Hparent _ _ eq_refl).
  Qed.
End Labelling.
