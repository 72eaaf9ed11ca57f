(** A world that does not force the claim gives a way to falsify the claim's branch. *)

From Coq Require Import List NArith Classical_Prop Classical_Pred_Type.
From FIK Require Import Semantics Table Certificate Reading Placement Branch Lemmas.

Section Conclusion.
  Context {M : model} {c : claim} {r : reading} (root : M).
  Hypothesis Hr : faithful c r.
  Hypothesis Hroot : ~ forces_sequent root (claimed r).

  Let items := numbered (nodes c).

  Definition fails (w : M) (n : id) := ~ forces_sequent w (sequent_at r n).

  Lemma forces_block (w : M) k T :
    forces_member w (block k T) <-> forall v, along k w v -> forces_sequent v T.
  Proof. now destruct k. Qed.

  Lemma failing_node {w n nd} : In (n, nd) items -> fails w n ->
    (forall f, In f (antecedent nd) -> forces w (formula_at r f)) /\
    (forall f, In f (succedent nd) -> ~ forces w (formula_at r f)) /\
    (forall b inner k, In (b, inner) items -> parent inner = Some (n, k) ->
       exists v, along k w v /\ fails v b).
  Proof.
    intros (blocks & Hn%(node_outlined c r Hr) & Hblocks)%outlines_spec Hfails.
    unfold fails in Hfails. rewrite (node_spelt Hr Hn) in Hfails. simpl in Hfails.
    rewrite some_app, !some_map in Hfails. repeat split.
    - intros f Hf. apply NNPP. intros Hnot. apply Hfails. left. now exists f.
    - intros f Hf Hforced. apply Hfails. right. left. now exists f.
    - intros b inner k Hb Hparent.
      assert (Hblock : ~ forces_member w (block k (sequent_at r b))).
      { intros Hforced. apply Hfails. right. right. exists (b, k). eauto. }
      rewrite forces_block in Hblock. apply not_all_ex_not in Hblock as [v Hv%imply_to_and].
      now exists v.
  Qed.

  Theorem claim_falsifiable g :
    start items no_nodes = Some g -> falsifiable (M := M) (formula_at r) g.
  Proof.
    intros Hstart. destruct (place_all along fails items root Hroot) as [ρ Hρ].
    - intros w n nd b inner k Hn Hw. apply (failing_node Hn Hw).
    - exact (start_in_order _ _ _ Hstart).
    - exists ρ. refine (start_sound _ ρ items _ _ _ Hstart (every_empty _)).
      intros n nd Hn. destruct (Hρ n nd Hn) as [Hfails Hparent].
      split; [exact Hparent | apply (failing_node Hn Hfails) ..].
  Qed.
End Conclusion.
