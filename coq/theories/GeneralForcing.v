(** First facts about forcing and validity in the models of [Logics]. *)

From Coq Require Import List Classical_Prop.
From FIK Require Import Semantics Logics.

(** * Forcing *)

Section Forcing.
  Context {M : model}.
  Implicit Types w x y : M.

  (** The clause for ◇ needs no confluence for this. *)
  Theorem forces_hereditary A : forall x y, le x y -> forces x A -> forces y A.
  Proof.
    induction A; simpl; intros x y Hxy;
      intuition eauto using (V_hereditary M), (fallible_le M), (le_trans M).
  Qed.

  Theorem fallible_forces A : forall w, fallible w -> forces w A.
  Proof.
    induction A; simpl; intros w Hw; eauto using (fallible_V M), (fallible_le M), (fallible_R M).
    intros x Hwx. pose proof (fallible_le M w x Hwx Hw) as Hx.
    destruct (fallible_serial M x Hx) as [y Hxy]. eauto using (fallible_R M).
  Qed.

  Lemma dia_successor {w A} : forces w (◇A) -> exists v, R w v /\ forces v A.
  Proof. intros H. exact (H w (le_refl M w)). Qed.

  (** With forward confluence, the clause for ◇ is the paper's. *)
  Lemma forces_dia w A : meets M forward_confluent ->
    forces w (◇A) <-> exists v, R w v /\ forces v A.
  Proof.
    intros Hconfluent. split; [exact dia_successor |]. intros (v & Hwv & Hv) x Hwx.
    destruct (Hconfluent w x v Hwx Hwv) as (t & Hxt & Hvt). eauto using forces_hereditary.
  Qed.

  (** ** Where a formula fails *)

  Lemma imp_fails {w A B} : ~ forces w (A ⊃ B) -> exists x, le w x /\ forces x A /\ ~ forces x B.
  Proof.
    intros H. apply NNPP. intros Hnone. apply H. intros x Hwx HA. apply NNPP. eauto 6.
  Qed.

  Lemma box_fails {w A} : ~ forces w (□A) -> exists x y, le w x /\ R x y /\ ~ forces y A.
  Proof.
    intros H. apply NNPP. intros Hnone. apply H. intros x y Hwx Hxy. apply NNPP. eauto 7.
  Qed.

  Lemma dia_fails {w A} : ~ forces w (◇A) -> exists x, le w x /\ forall y, R x y -> ~ forces y A.
  Proof.
    intros H. apply NNPP. intros Hnone. apply H. intros x Hwx. apply NNPP. intros Hx.
    apply Hnone. exists x. split; [exact Hwx |]. intros y Hxy Hy. eauto.
  Qed.

  Lemma classical_downward :
    meets M classical -> meets M forward_confluent -> meets M downward_confluent.
  Proof.
    intros Hclassical Hconfluent x y z Hxy Hyz.
    destruct (Hconfluent y x z (Hclassical x y Hxy) Hyz) as (t & Hxt & Hzt). eauto.
  Qed.
End Forcing.

(** * Logics *)

Definition model_of (L : logic) (M : model) := forall c, In c L -> meets M c.

Definition same_condition (a b : condition) : {a = b} + {a <> b}.
Proof. decide equality. Defined.

(** Whether [c] is one of the logic's conditions. That it follows from them does not count. *)
Definition requires (L : logic) (c : condition) : bool :=
  if in_dec same_condition c L then true else false.

Definition includes (L weaker : logic) : bool := forallb (requires L) weaker.

Lemma requires_In L c : requires L c = true <-> In c L.
Proof. unfold requires. now destruct (in_dec _ _ _). Qed.

Lemma required {L M} c : model_of L M -> requires L c = true -> meets M c.
Proof. intros HM Hc. apply HM, requires_In, Hc. Qed.

Theorem valid_in_stronger weaker L S :
  includes L weaker = true -> valid_in weaker S -> valid_in L S.
Proof.
  unfold includes. rewrite forallb_forall. intros Hincludes Hvalid M HM.
  apply Hvalid. intros c Hc. exact (required c HM (Hincludes c Hc)).
Qed.

(** For a formula, [valid_in] is the usual definition of validity. *)
Lemma valid_in_formula L (A : formula) :
  valid_in L A <-> forall M, model_of L M -> forall w : M, forces w A.
Proof.
  unfold valid_in. simpl.
  split; intros H M HM w; specialize (H M HM w); pose proof (fallible_forces A w); tauto.
Qed.
