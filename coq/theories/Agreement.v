(** [Logics] agrees with the paper: [valid_in FIK] is [valid], and likewise for [valid_on].

    A model of the paper is a model of [Logics] that meets the conditions of FIK, and the other way
    round. Names that both files define are those of [Logics] here, unless they are qualified. *)

From Coq Require Import List Setoid Morphisms_Prop.
From FIK Require Import Semantics Frames Logics GeneralForcing.

(** * The paper's models, among the general ones *)

Definition generalised (M : Semantics.model) : model := {|
  world := M;
  le := Semantics.le; R := Semantics.R; V := Semantics.V;
  fallible _ := False;
  le_refl := Semantics.le_refl M;
  le_trans := Semantics.le_trans M;
  V_hereditary := Semantics.V_hereditary M;
  fallible_le _ _ _ H := H;
  fallible_R _ _ _ H := H;
  fallible_serial _ H := False_ind _ H;
  fallible_V _ _ H := False_ind _ H |}.

Lemma generalised_FIK M : model_of FIK (generalised M).
Proof.
  intros c [<- | [<- | []]].
  - intros x y z. apply (Semantics.forward_confluent M).
  - intros x [].
Qed.

(** * A general model of FIK, as one of the paper's *)

Definition specialised {M} (HM : model_of FIK M) : Semantics.model := {|
  Semantics.world := M;
  Semantics.le := le; Semantics.R := R; Semantics.V := V;
  Semantics.le_refl := le_refl M;
  Semantics.le_trans := le_trans M;
  Semantics.V_hereditary := V_hereditary M;
  Semantics.forward_confluent x y z := required forward_confluent HM eq_refl z x y |}.

(** * Models that are alike force the same *)

Section Alike.
  Context {M : model} (HM : model_of FIK M) (N : Semantics.model) (twin : M -> N).
  Hypothesis onto : forall v, exists w, v = twin w.
  Hypothesis same_le : forall x y, Semantics.le (twin x) (twin y) <-> le x y.
  Hypothesis same_R : forall x y, Semantics.R (twin x) (twin y) <-> R x y.
  Hypothesis same_V : forall x p, Semantics.V (twin x) p <-> V x p.

  Lemma all_twins (P : N -> Prop) : (forall v, P v) <-> forall w, P (twin w).
  Proof. split; [auto |]. intros H v. now destruct (onto v) as [w ->]. Qed.

  Lemma some_twin (P : N -> Prop) : (exists v, P v) <-> exists w, P (twin w).
  Proof. split; intros [v H]; [destruct (onto v) as [w ->] |]; eauto. Qed.

  Lemma same_forcing A : forall w, Semantics.forces (twin w) A <-> forces w A.
  Proof.
    induction A as [p | | | B IHB C IHC | B IHB C IHC | B IHB C IHC | B IHB | B IHB]; intros w.
    - apply same_V.
    - split; [intros [] | exact (required infallible HM eq_refl w)].
    - reflexivity.
    - simpl. now rewrite IHB, IHC.
    - simpl. now rewrite IHB, IHC.
    - simpl. rewrite all_twins. now setoid_rewrite same_le; setoid_rewrite IHB; setoid_rewrite IHC.
    - simpl. rewrite all_twins. apply all_iff_morphism. intros x. rewrite all_twins.
      now setoid_rewrite same_le; setoid_rewrite same_R; setoid_rewrite IHB.
    - rewrite (forces_dia _ _ (required forward_confluent HM eq_refl)). simpl. rewrite some_twin.
      now setoid_rewrite same_R; setoid_rewrite IHB.
  Qed.

  Fixpoint same_sequents S {struct S} :
    forall w, Semantics.forces_sequent (twin w) S <-> forces_sequent w S
  with same_members X {struct X} :
    forall w, Semantics.forces_member (twin w) X <-> forces_member w X.
  Proof.
    - destruct S as [Γ Δ]. intros w. simpl.
      assert (Hinfallible : forall P, P <-> fallible w \/ P).
      { pose proof (required infallible HM eq_refl w). tauto. }
      refine (iff_trans _ (Hinfallible _)). apply or_iff_morphism.
      + induction Γ as [| A Γ IH]; simpl; [reflexivity |]. now rewrite IH, same_forcing.
      + induction Δ as [| X Δ IH]; simpl; [reflexivity |].
        exact (or_iff_morphism _ _ (same_members X w) _ _ IH).
    - destruct X as [A | S | S]; intros w; [apply same_forcing | |];
        apply (iff_trans (all_twins _)); split; intros H v Hv; apply (same_sequents S), H.
      all: now apply same_R || now apply same_le.
  Qed.
End Alike.

(** * Validity *)

Definition general (c : Frames.condition) : condition :=
  match c with
  | Frames.backward_confluent => backward_confluent
  | Frames.downward_confluent => downward_confluent
  | Frames.serial => serial
  | Frames.reflexive => reflexive
  | Frames.symmetric => symmetric
  | Frames.transitive => transitive
  | Frames.euclidean => euclidean
  | Frames.acyclic => acyclic
  end.

Definition FIK_on (conditions : list Frames.condition) : logic := FIK ++ map general conditions.

Theorem valid_in_FIK_on conditions S : valid_in (FIK_on conditions) S <-> valid_on conditions S.
Proof.
  split; intros Hvalid M HM w.
  - apply (same_sequents (generalised_FIK M) M (fun x => x)); eauto using iff_refl. apply Hvalid.
    intros c [Hc | (old & <- & Hold%HM)%in_map_iff]%in_app_or; [now apply generalised_FIK |].
    now destruct old.
  - assert (HFIK : model_of FIK M) by (intros c Hc; apply HM, in_or_app; now left).
    apply (same_sequents HFIK (specialised HFIK) (fun x => x)); eauto using iff_refl.
    apply Hvalid. intros c Hc.
    specialize (HM (general c) (in_or_app _ _ _ (or_intror (in_map general _ _ Hc)))).
    now destruct c.
Qed.

Theorem valid_in_FIK S : valid_in FIK S <-> valid S.
Proof.
  apply (iff_trans (valid_in_FIK_on nil S)). split; intros Hvalid M; [now apply Hvalid | auto].
Qed.

Corollary valid_above_FIK L S : includes L FIK = true -> valid S -> valid_in L S.
Proof. intros HL Hvalid. apply (valid_in_stronger FIK _ _ HL), valid_in_FIK, Hvalid. Qed.
