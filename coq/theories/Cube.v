(** The axioms D, T, B, 4 and 5, each valid in every logic over IK that has its condition.

    The checker does not use this file. Without the duality of □ and ◇, an axiom has two halves. *)

From Coq Require Import List.
From FIK Require Import Semantics Logics GeneralForcing Axioms.

Lemma both_halves L (A B : formula) : valid_in L A -> valid_in L B -> valid_in L (A ∧ B).
Proof.
  intros HA HB. apply valid_in_formula. intros M HM w.
  split; revert M HM w; now apply valid_in_formula.
Qed.

Definition axiom_D A := □A ⊃ ◇A.
Definition axiom_T A := (□A ⊃ A) ∧ (A ⊃ ◇A).
Definition axiom_B A := (◇□A ⊃ A) ∧ (A ⊃ □◇A).
Definition axiom_4 A := (□A ⊃ □□A) ∧ (◇◇A ⊃ ◇A).
Definition axiom_5 A := (◇□A ⊃ □A) ∧ (◇A ⊃ □◇A).

(** * With the conditions that each needs *)

Lemma D_valid A : valid_in (CK + serial) (axiom_D A).
Proof.
  apply entails. intros M HM x HA y Hxy. destruct (required serial HM eq_refl y) as [v Hyv].
  exists v. exact (conj Hyv (HA y v Hxy Hyv)).
Qed.

Lemma T_valid A : valid_in (CK + reflexive) (axiom_T A).
Proof.
  apply both_halves; apply entails; intros M HM x HA;
    pose proof (required reflexive HM eq_refl) as Hreflexive.
  - exact (HA x x (le_refl M x) (Hreflexive x)).
  - intros y Hxy. exists y. exact (conj (Hreflexive y) (forces_hereditary A x y Hxy HA)).
Qed.

Lemma B_valid A : valid_in (FIK + symmetric) (axiom_B A).
Proof.
  apply both_halves; apply entails; intros M HM x HA;
    pose proof (required symmetric HM eq_refl) as Hsymmetric.
  - destruct (dia_successor HA) as (v & Hxv & Hv).
    exact (Hv v x (le_refl M v) (Hsymmetric x v Hxv)).
  - intros y v Hxy Hyv. apply (forces_dia _ _ (required forward_confluent HM eq_refl)).
    exists y. exact (conj (Hsymmetric y v Hyv) (forces_hereditary A x y Hxy HA)).
Qed.

(** Transitivity alone does not give the half for □. *)
Lemma four_valid L A : requires L transitive = true ->
  (forall M, model_of L M -> meets M backward_confluent \/ meets M downward_confluent) ->
  valid_in L (axiom_4 A).
Proof.
  intros HL Hconfluent. apply both_halves; apply entails; intros M HM x HA;
    pose proof (required transitive HM HL) as Htransitive.
  - intros y v Hxy Hyv u z Hvu Huz. destruct (Hconfluent M HM) as [Hbackward | Hdownward].
    + destruct (Hbackward y v u Hyv Hvu) as (t & Hyt & Htu).
      exact (HA t z (le_trans M x y t Hxy Hyt) (Htransitive t u z Htu Huz)).
    + destruct (Hdownward v u z Hvu Huz) as (t & Hvt & Htz).
      exact (forces_hereditary A t z Htz (HA y t Hxy (Htransitive y v t Hyv Hvt))).
  - intros y Hxy. destruct (HA y Hxy) as (v & Hyv & (u & Hvu & Hu)%dia_successor).
    exists u. exact (conj (Htransitive y v u Hyv Hvu) Hu).
Qed.

Lemma five_valid A : valid_in (FIK + euclidean) (axiom_5 A).
Proof.
  apply both_halves; apply entails; intros M HM x HA y v Hxy Hyv;
    pose proof (required euclidean HM eq_refl) as Heuclidean;
    destruct (HA y Hxy) as (u & Hyu & Hu).
  - exact (Hu u v (le_refl M u) (Heuclidean y u v Hyu Hyv)).
  - apply (forces_dia _ _ (required forward_confluent HM eq_refl)).
    exists u. exact (conj (Heuclidean y v u Hyv Hyu) Hu).
Qed.

(** * In the logics with names *)

Definition holds_in (logics : list logic) (axiom : formula -> formula) :=
  forall L, In L logics -> forall A, valid_in L (axiom A).

Lemma in_each {weakest} {axiom : formula -> formula} logics :
  (forall A, valid_in weakest (axiom A)) ->
  forallb (fun L => includes L weakest) logics = true -> holds_in logics axiom.
Proof.
  rewrite forallb_forall. intros Hvalid Hlogics L HL A.
  exact (valid_in_stronger _ _ _ (Hlogics L HL) (Hvalid A)).
Qed.

Import ListNotations.

Theorem cube_D : holds_in [ID; IDB; ID4; ID5; ID45; LIKD; D; DB; D4; D5; D45] axiom_D.
Proof. now apply (in_each _ D_valid). Qed.

Theorem cube_T : holds_in [IT; ITB; IS4; IS5; CS4; LIKT; T; TB; S4; S5] axiom_T.
Proof. now apply (in_each _ T_valid). Qed.

Theorem cube_B : holds_in [IKB; IDB; ITB; IKB5; KB; DB; TB; KB5] axiom_B.
Proof. now apply (in_each _ B_valid). Qed.

Theorem cube_4 : holds_in [IK4; ID4; IS4; IK45; ID45; CS4] axiom_4.
Proof.
  apply (in_each (weakest := CK + backward_confluent + transitive)); [| reflexivity].
  intros A. apply four_valid; [reflexivity |]. intros M HM. left. now apply (required _ HM).
Qed.

Theorem classical_cube_4 : holds_in [K4; D4; S4; K45; D45] axiom_4.
Proof.
  apply (in_each (weakest := K4)); [| reflexivity].
  intros A. apply four_valid; [reflexivity |]. intros M HM. right.
  apply classical_downward; now apply (required _ HM).
Qed.

Theorem cube_5 : holds_in [IK5; ID5; IK45; ID45; IKB5; IS5; K5; D5; K45; D45; KB5; S5] axiom_5.
Proof. now apply (in_each _ five_valid). Qed.
