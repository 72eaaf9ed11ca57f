(** The whole checker, from which fik-verify is extracted, and its theorem. *)

From Coq Require Import List.
From FIK Require Import Semantics Logics GeneralForcing Agreement Table Certificate Labelled.
From FIK Require Import Derivations LabelledDerivations Countermodels.

Inductive evidence :=
| ByDerivation (d : derivation)
| ByCountermodel (cm : countermodel) (fallibles : list id)
| ByLabelled (d : labelled_derivation).

Inductive verdict := Proved (S : sequent) | Refuted (S : sequent) | Unproven (why : fault).

Definition if_accepted (says : sequent -> verdict) (answer : result sequent) : verdict :=
  match answer with Ok claim => says claim | Rejected why => Unproven why end.

(** A countermodel must meet the conditions of [frame] too. [fits] limits the size of a branch, and
    the theorem holds whatever it is. *)
Definition check fits (L : logic) (frame : list condition) (c : claim) (e : evidence) : verdict :=
  match e with
  | ByDerivation d =>
      if includes L FIK then if_accepted Proved (check_derivation fits c d) else Unproven BelowFIK
  | ByCountermodel cm fallibles =>
      if_accepted Refuted (check_countermodel (L ++ frame) c cm fallibles)
  | ByLabelled d => if_accepted Proved (check_labelled fits L c d)
  end.

Theorem check_sound fits L frame c e :
  match check fits L frame c e with
  | Proved claim => valid_in L claim
  | Refuted claim => ~ valid_in (L ++ frame) claim
  | Unproven _ => True
  end.
Proof.
  destruct e as [d | cm fallibles | d]; unfold check.
  - destruct (includes L FIK) eqn:HL; [| exact I].
    destruct (check_derivation fits c d) eqn:Hd; [| exact I].
    exact (valid_above_FIK _ _ HL (derivation_sound _ _ _ _ Hd)).
  - destruct (check_countermodel _ c cm fallibles) eqn:Hcm; [| exact I].
    exact (countermodel_sound _ _ _ _ _ Hcm).
  - destruct (check_labelled fits L c d) eqn:Hd; [| exact I].
    exact (labelled_sound _ _ _ _ _ Hd).
Qed.

(** In FIK, that is the paper's validity. *)
Corollary check_sound_in_FIK fits conditions c e :
  match check fits FIK (map general conditions) c e with
  | Proved claim => valid claim
  | Refuted claim => ~ Frames.valid_on conditions claim
  | Unproven _ => True
  end.
Proof.
  generalize (check_sound fits FIK (map general conditions) c e). destruct (check _ _ _ _ _).
  - apply valid_in_FIK.
  - intros Hinvalid Hvalid. apply Hinvalid, valid_in_FIK_on, Hvalid.
  - trivial.
Qed.
