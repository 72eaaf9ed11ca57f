(** The paper's chain CK ⊂ CCDL ⊂ FIK ⊂ IK is strict, and LIK lies above FIK and beside IK.

    The checker does not use this file. CCDL is WK. Each formula that parts two logics is an axiom
    of [Axioms], and a small model refutes it. *)

From Coq Require Import String List NArith.
From FIK Require Import Semantics Logics GeneralForcing Axioms Certificate Spelling Refuting.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope N_scope.

(** Refutes the last formula of a table at the first of some worlds, each of which is given by its
    atoms, the worlds above it and its successors. *)
Ltac refute entries worlds fallibles :=
  let table := constr:(Claim entries [Node None [] [N.pred (Table.count entries)]]) in
  apply (by_countermodel_in table (Countermodel 0 worlds) fallibles); compute_answer.

(** A world may have a fallible successor. *)
Theorem N_not_in_CK : ~ valid_in CK (¬◇⊥).
Proof. refute [e_bot; e_dia 0; e_imp 1 0] [World [] [] [1]; World [] [] [1]] [1]. Qed.

(** The successor of a world has p, and that of the world above it has q. *)
Theorem DP_not_in_WK : ~ valid_in WK (◇("p" ∨ "q") ⊃ ◇"p" ∨ ◇"q").
Proof.
  refute [e_atom "p"; e_atom "q"; e_or 0 1; e_dia 2; e_dia 0; e_dia 1; e_or 4 5; e_imp 3 6]
    [World [] [1] [2]; World [] [] [3]; World [0] [] []; World [1] [] []] (@nil N).
Qed.

(** Only above the successor is p true, and no world sees that. *)
Theorem FS_not_in_LIK : ~ valid_in LIK ((◇"p" ⊃ □"q") ⊃ □("p" ⊃ "q")).
Proof.
  refute [e_atom "p"; e_atom "q"; e_dia 0; e_box 1; e_imp 2 3; e_imp 0 1; e_box 5; e_imp 4 6]
    [World [] [] [1]; World [] [2] []; World [0] [] []] (@nil N).
Qed.

(** Only the upper world has a successor. *)
Theorem RV_not_in_IK : ~ valid_in IK (□("p" ∨ "q") ⊃ ◇"p" ∨ □"q").
Proof.
  refute [e_atom "p"; e_atom "q"; e_or 0 1; e_box 2; e_dia 0; e_box 1; e_or 4 5; e_imp 3 6]
    [World [] [1] []; World [] [] [2]; World [0] [] []] (@nil N).
Qed.

(** * The inclusions *)

Definition has_more (L other : logic) := exists A : formula, valid_in L A /\ ~ valid_in other A.

Definition strictly_below (L stronger : logic) :=
  (forall S, valid_in L S -> valid_in stronger S) /\ has_more stronger L.

Lemma strictly L stronger (A : formula) : includes stronger L = true ->
  valid_in stronger A -> ~ valid_in L A -> strictly_below L stronger.
Proof. split; [intros S; now apply valid_in_stronger | now exists A]. Qed.

Theorem CK_below_WK : strictly_below CK WK.
Proof. exact (strictly CK WK _ eq_refl N_in_WK N_not_in_CK). Qed.

Theorem WK_below_FIK : strictly_below WK FIK.
Proof. exact (strictly WK FIK _ eq_refl (DP_in_FIK _ _) DP_not_in_WK). Qed.

Theorem FIK_below_IK : strictly_below FIK IK.
Proof.
  apply (strictly FIK IK _ eq_refl (FS_in_IK "p" "q")).
  intros Hvalid. exact (FS_not_in_LIK (valid_in_stronger FIK LIK _ eq_refl Hvalid)).
Qed.

Theorem FIK_below_LIK : strictly_below FIK LIK.
Proof.
  apply (strictly FIK LIK _ eq_refl (RV_in_LIK "p" "q")).
  intros Hvalid. exact (RV_not_in_IK (valid_in_stronger FIK IK _ eq_refl Hvalid)).
Qed.

Theorem LIK_beside_IK : has_more LIK IK /\ has_more IK LIK.
Proof.
  split; eexists.
  - exact (conj (RV_in_LIK "p" "q") RV_not_in_IK).
  - exact (conj (FS_in_IK "p" "q") FS_not_in_LIK).
Qed.
