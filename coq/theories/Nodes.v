(** What it takes for a world of a general model to force a node of the claim. *)

From Coq Require Import List Setoid.
From FIK Require Import Semantics Logics Certificate Reading.

(** The relation along which a block looks. *)
Definition along {M : model} (k : kind) : M -> M -> Prop :=
  match k with modal => R | implication => le end.

Lemma forces_block {M : model} (w : M) k S :
  forces_member w (block k S) <-> forall v, along k w v -> forces_sequent v S.
Proof. now destruct k. Qed.

Lemma forces_node {c r n nd blocks} {M : model} (w : M) :
  faithful c r -> outline_at r n = Some (nd, blocks) ->
  forces_sequent w (sequent_at r n) <->
    fallible w \/
    (exists f, In f (antecedent nd) /\ ~ forces w (formula_at r f)) \/
    (exists f, In f (succedent nd) /\ forces w (formula_at r f)) \/
    (exists b, In b blocks /\ forces_member w (block (snd b) (sequent_at r (fst b)))).
Proof. intros Hr Hn. rewrite (node_spelt Hr Hn). simpl. now rewrite some_app, !some_map. Qed.
