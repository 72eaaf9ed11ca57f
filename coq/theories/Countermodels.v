(** The checker of countermodels, and the theorem that what it accepts is not valid in the logic. *)

From Coq Require Import List.
From FIK Require Import Semantics Logics GeneralForcing Table Certificate Reading Upsets Submodel.
From FIK Require Import Structure Confluence Conditions Tests Views Evaluation Atoms.

Definition check_root (L : logic) (c : claim) (r : reading) (s : structure) (w : id) :=
  let clusters := find_clusters (above s) (listed s) in
  if fails (test_claim r s clusters (requires L forward_confluent) c) (view_of w)
  then Ok (claimed r) else Rejected RootForces.

(** Returns the sequent that has been refuted. *)
Definition check_countermodel (L : logic) (c : claim) (cm : countermodel) (fallibles : list id) :=
  match read c, indexes_all (index_atoms c) c with
  | Some r, true =>
      let s := structure_of cm fallibles in
      match check_structure (atoms_of c) s (root cm) with
      | Rejected why => Rejected why
      | Ok _ =>
          match check_conditions s L with
          | Rejected why => Rejected why
          | Ok _ => check_root L c r s (root cm)
          end
      end
  | _, _ => Rejected MalformedClaim
  end.

Theorem countermodel_sound L c cm fallibles S :
  check_countermodel L c cm fallibles = Ok S -> ~ valid_in L S.
Proof.
  unfold check_countermodel, check_root.
  destruct (read c) as [r |] eqn:Hr; [apply read_faithful in Hr | discriminate].
  destruct (indexes_all _ c) eqn:Hatoms; [| discriminate].
  destruct (check_structure _ _ _) as [[] |] eqn:Hs; [| discriminate].
  apply check_structure_sound in Hs as (Hs & Hroot & Hfallible).
  destruct (check_conditions _ L) as [[] |] eqn:Hconditions; [| discriminate].
  destruct (fails _ _) eqn:Hfails; [| discriminate].
  intros [= <-] Hvalid. set (entry_of p := Names.find p (index_atoms c)).
  pose proof (check_conditions_sound Hs entry_of _ Hconditions) as HM.
  refine (test_claim_right r _ _ _ entry_of Hr Hs (find_clusters_describes _ _)
            (indexes_all_sound Hr Hatoms) _ _ _ Hfails _).
  - intros f p w Hf Hw. exact (Hfallible w f Hw (atoms_of_complete Hr Hf)).
  - intros Hconfluent. exact (forward_confluent_on_all_ids _ _ (required _ HM Hconfluent)).
  - specialize (Hvalid _ HM (exist _ (root cm) Hroot)).
    exact (sequent_submodel _ (le_stays_listed Hs entry_of) _ _ _ Hvalid).
Qed.
