(** The lemmas by which an exported countermodel proves its theorem. *)

From FIK Require Import Semantics Frames Logics Agreement Certificate Reading Spelling.
From FIK Require Import Structure Conditions Tests Atoms Countermodels.

Theorem by_countermodel_in c cm fallibles L S :
  spell_answer Iff c (check_countermodel L c cm fallibles) = Ok S -> ~ valid_in L S.
Proof.
  rewrite spell_answer_right; [apply countermodel_sound |].
  intros r S' Hr. unfold check_countermodel, check_root. rewrite Hr.
  destruct (indexes_all _ _); [cbv zeta | discriminate].
  destruct (check_structure _ _ _); [| discriminate].
  destruct (check_conditions _ _); [| discriminate].
  destruct (fails _ _); congruence.
Qed.

Corollary by_countermodel_on c cm conditions S :
  spell_answer Iff c (check_countermodel (FIK_on conditions) c cm nil) = Ok S ->
  ~ valid_on conditions S.
Proof.
  intros Hcheck Hvalid%valid_in_FIK_on. exact (by_countermodel_in _ _ _ _ _ Hcheck Hvalid).
Qed.

Corollary by_countermodel c cm S :
  spell_answer Iff c (check_countermodel FIK c cm nil) = Ok S -> ~ valid S.
Proof. intros Hcheck Hvalid%valid_in_FIK. exact (by_countermodel_in _ _ _ _ _ Hcheck Hvalid). Qed.
