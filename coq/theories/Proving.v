(** The lemmas by which an exported derivation in C_FIK or CC_FIK proves its theorem. *)

From FIK Require Import Semantics Logics GeneralForcing Agreement.
From FIK Require Import Certificate Reading Replay Derivations Spelling.

Theorem by_derivation c d S :
  spell_answer Iff c (check_derivation (fun _ => true) c d) = Ok S -> valid S.
Proof.
  rewrite spell_answer_right; [apply derivation_sound |].
  intros r T Hr. unfold check_derivation. rewrite Hr.
  destruct (replay _ _ _ _ _ _); congruence.
Qed.

Corollary by_derivation_in c d L S : includes L FIK = true ->
  spell_answer Iff c (check_derivation (fun _ => true) c d) = Ok S -> valid_in L S.
Proof. intros HL Hcheck. exact (valid_above_FIK L S HL (by_derivation c d S Hcheck)). Qed.
