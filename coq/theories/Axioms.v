(** The usual axioms of CK, WK, FIK, IK, LIK and K, each valid in its logic.

    The checker does not use this file. It shows that the names in [Logics] mean what they usually
    do. By [valid_in_stronger], each axiom holds in every logic with more conditions too. *)

From Coq Require Import List Setoid Classical_Prop.
From FIK Require Import Semantics Hilbert Logics GeneralForcing.

Lemma entails L A B :
  (forall M, model_of L M -> forall w : M, forces w A -> forces w B) -> valid_in L (A ⊃ B).
Proof. intros H. apply valid_in_formula. intros M HM _ w _. exact (H M HM w). Qed.

(** * The rules, in every logic *)

Theorem modus_ponens L (A B : formula) : valid_in L (A ⊃ B) -> valid_in L A -> valid_in L B.
Proof.
  rewrite 3 valid_in_formula. intros HAB HA M HM w. exact (HAB M HM w w (le_refl M w) (HA M HM w)).
Qed.

Theorem necessitation L (A : formula) : valid_in L A -> valid_in L (□A).
Proof. rewrite 2 valid_in_formula. intros HA M HM w u v _ _. now apply HA. Qed.

(** * CK *)

Theorem IPL_in_CK A : IPL_axiom A -> valid_in CK A.
Proof.
  intros []; [apply entails; intros M _ x; simpl .. | now apply valid_in_formula];
    intuition eauto 6 using forces_hereditary, fallible_forces, (le_refl M), (le_trans M).
Qed.

Theorem K_box_in_CK A B : valid_in CK (□(A ⊃ B) ⊃ □A ⊃ □B).
Proof. apply entails. intros M _ x. simpl. eauto 6 using (le_refl M), (le_trans M). Qed.

Theorem K_dia_in_CK A B : valid_in CK (□(A ⊃ B) ⊃ ◇A ⊃ ◇B).
Proof.
  apply entails. intros M _ x HAB y Hxy HA z Hyz. destruct (HA z Hyz) as (v & Hzv & Hv).
  exists v. exact (conj Hzv (HAB z v (le_trans M x y z Hxy Hyz) Hzv v (le_refl M v) Hv)).
Qed.

(** * WK *)

Theorem N_in_WK : valid_in WK (¬◇⊥).
Proof.
  apply entails. intros M HM x (v & _ & Hv)%dia_successor.
  destruct (required infallible HM eq_refl v Hv).
Qed.

(** * FIK, and so IK and LIK *)

Theorem DP_in_FIK A B : valid_in FIK (◇(A ∨ B) ⊃ ◇A ∨ ◇B).
Proof.
  apply entails. intros M HM x (v & Hxv & [Hv | Hv])%dia_successor; [left | right];
    apply (forces_dia _ _ (required forward_confluent HM eq_refl)); eauto.
Qed.

Theorem wCD_in_FIK A B : valid_in FIK (□(A ∨ B) ⊃ (◇A ⊃ □B) ⊃ □B).
Proof.
  apply entails. intros M HM x HAB y Hxy Himp u v Hyu Huv.
  destruct (HAB u v (le_trans M x y u Hxy Hyu) Huv) as [HA | HB]; [| exact HB].
  refine (Himp u Hyu _ u v (le_refl M u) Huv).
  apply (forces_dia _ _ (required forward_confluent HM eq_refl)). eauto.
Qed.

(** * IK *)

Theorem FS_in_IK A B : valid_in IK ((◇A ⊃ □B) ⊃ □(A ⊃ B)).
Proof.
  apply entails. intros M HM x Himp y v Hxy Hyv u Hvu HA.
  destruct (required backward_confluent HM eq_refl y v u Hyv Hvu) as (t & Hyt & Htu).
  refine (Himp t (le_trans M x y t Hxy Hyt) _ t u (le_refl M t) Htu).
  apply (forces_dia _ _ (required forward_confluent HM eq_refl)). eauto.
Qed.

(** * LIK *)

Theorem RV_in_LIK A B : valid_in LIK (□(A ∨ B) ⊃ ◇A ∨ □B).
Proof.
  apply entails. intros M HM x HAB. apply NNPP. intros [Hdia Hbox]%not_or_and.
  destruct (box_fails Hbox) as (y & v & Hxy & Hyv & Hv).
  destruct (required downward_confluent HM eq_refl x y v Hxy Hyv) as (t & Hxt & Htv).
  destruct (HAB x t (le_refl M x) Hxt) as [HA | HB].
  - apply Hdia, (forces_dia _ _ (required forward_confluent HM eq_refl)). eauto.
  - exact (Hv (forces_hereditary B t v Htv HB)).
Qed.

(** * K *)

Theorem excluded_middle_in_K A : valid_in K (A ∨ ¬A).
Proof.
  apply valid_in_formula. intros M HM x. destruct (classic (forces x A)) as [HA | HA]; [now left |].
  right. intros y Hyx%(required classical HM eq_refl) Hy.
  destruct (HA (forces_hereditary A y x Hyx Hy)).
Qed.
