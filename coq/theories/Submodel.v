(** Generated submodels: worlds that are closed under ≤ and R force the same without the rest. *)

From Coq Require Import List Setoid.
From FIK Require Import Semantics Logics.

Section Submodel.
  Context {M : model} (P : M -> Prop).
  Hypothesis le_closed : forall x y, P x -> le x y -> P y.
  Hypothesis R_closed : forall x y, P x -> R x y -> P y.

  Lemma sub_serial (x : sig P) :
    fallible (proj1_sig x) -> exists y : sig P, R (proj1_sig x) (proj1_sig y).
  Proof.
    intros [y Hxy]%fallible_serial. now exists (exist P y (R_closed _ y (proj2_sig x) Hxy)).
  Qed.

  Definition submodel : model := {|
    world := sig P;
    le x y := le (proj1_sig x) (proj1_sig y);
    R x y := R (proj1_sig x) (proj1_sig y);
    V x := V (proj1_sig x);
    fallible x := fallible (proj1_sig x);
    le_refl x := le_refl M _;
    le_trans x y z := le_trans M _ _ _;
    V_hereditary x y := V_hereditary M _ _;
    fallible_le x y := fallible_le M _ _;
    fallible_R x y := fallible_R M _ _;
    fallible_serial := sub_serial;
    fallible_V x := fallible_V M _ |}.

  Definition upper_world (x : submodel) y (H : le (proj1_sig x) y) : submodel :=
    exist P y (le_closed _ y (proj2_sig x) H).

  Definition successor (x : submodel) y (H : R (proj1_sig x) y) : submodel :=
    exist P y (R_closed _ y (proj2_sig x) H).

  Lemma forces_submodel A : forall x : submodel, forces x A <-> forces (proj1_sig x) A.
  Proof.
    induction A as [p | | | B IHB C IHC | B IHB C IHC | B IHB C IHC | B IHB | B IHB];
      intros x; cbn [forces]; try reflexivity.
    - now rewrite IHB, IHC.
    - now rewrite IHB, IHC.
    - split; intros H y Hxy HB.
      + apply (IHC (upper_world x y Hxy)), H, IHB; assumption.
      + apply IHC, H, IHB; assumption.
    - split; intros H y v Hxy Hyv.
      + apply (IHB (successor (upper_world x y Hxy) v Hyv)), (H (upper_world x y Hxy)); assumption.
      + apply IHB, (H (proj1_sig y)); assumption.
    - split; intros H y Hxy.
      + destruct (H (upper_world x y Hxy) Hxy) as (v & Hyv & HB).
        exists (proj1_sig v). now rewrite <- IHB.
      + destruct (H _ Hxy) as (v & Hyv & HB). exists (successor y v Hyv). now rewrite IHB.
  Qed.

  Fixpoint sequent_submodel S {struct S} :
    forall x : submodel, forces_sequent x S -> forces_sequent (proj1_sig x) S
  with member_submodel X {struct X} :
    forall x : submodel, forces_member x X -> forces_member (proj1_sig x) X.
  Proof.
    - destruct S as [Γ Δ]. intros x [Hx | [HΓ | HΔ]]; [now left | right; left | right; right].
      + induction Γ as [| A Γ IH]; [exact HΓ |]. destruct HΓ as [HA | HΓ].
        * left. now rewrite <- forces_submodel.
        * right. exact (IH HΓ).
      + induction Δ as [| X Δ IH]; [exact HΔ |]. destruct HΔ as [HX | HΔ].
        * left. exact (member_submodel X x HX).
        * right. exact (IH HΔ).
    - destruct X as [A | T | T]; intros x H.
      + now apply forces_submodel.
      + intros y Hxy. exact (sequent_submodel T (successor x y Hxy) (H (successor x y Hxy) Hxy)).
      + intros y Hxy.
        exact (sequent_submodel T (upper_world x y Hxy) (H (upper_world x y Hxy) Hxy)).
  Qed.
End Submodel.
