(** The lemma by which an exported labelled derivation proves its theorem. *)

From FIK Require Import Semantics Logics Certificate Reading Spelling.
From FIK Require Import Placement Replay LabelledDerivations.

Theorem by_labelled c d L S :
  spell_answer Iff c (check_labelled (fun _ => true) L c d) = Ok S -> valid_in L S.
Proof.
  rewrite spell_answer_right; [apply labelled_sound |].
  intros r S' Hr. unfold check_labelled. rewrite Hr.
  destruct d, (in_order _ _); [| discriminate]. destruct (replay _ _ _ _ _ _); congruence.
Qed.
