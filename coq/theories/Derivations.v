(** The checker of derivations, and the theorem that what it accepts is valid. *)

From Coq Require Import List NArith Classical_Prop.
From FIK Require Import Semantics Table Certificate Reading Replay Branch Rules Lemmas Conclusion.
Import ListNotations.

Section Checker.
  Variables (r : reading) (bot top : id).

  Definition apply_step (proved : table listing) (g : branch) (s : step) : premises :=
    let (n, rule) := s in
    match rule with
    | botL => bot_L r g n bot
    | topR => top_R r g n top
    | id_ f => identity g n f
    | andL f => and_L r g n f
    | andR f => and_R r g n f
    | orL f => or_L r g n f
    | orR f => or_R r g n f
    | impL f => imp_L r g n f
    | impR f => imp_R r g n f
    | boxL f m => box_L r g n f m
    | boxR f => box_R r g n f
    | diaL f => dia_L r g n f
    | diaR f m => dia_R r g n f m
    | trans copied i => transfer g n copied i
    | inter m i => interact g n m i
    | impR1 f => imp_R1 r g n f
    | cite l images =>
        match get l proved with
        | Some items => provided (cites g n items images) []
        | None => None
        end
    end.

  Definition begin (items : listing) : option branch := start items no_nodes.

  (** * Soundness *)

  Context {M : model} {c : claim}.
  Hypothesis Hr : faithful c r.

  Let falsifiable := falsifiable (M := M) (formula_at r).

  Lemma derived_unfalsifiable items :
    derived begin falsifiable items -> unfalsifiable (M := M) (formula_at r) items.
  Proof.
    intros (g & Hstart & Hg) ρ Hρ. apply Hg. exists ρ.
    apply (start_sound _ ρ _ Hρ _ _ Hstart), every_empty.
  Qed.

  Lemma apply_step_sound proved g s : every (fun _ => derived begin falsifiable) proved ->
    falsifiable g -> sound (M := M) r (apply_step proved g s).
  Proof.
    intros Hproved [ρ Hg]. destruct s as [n []]; simpl.
    - apply (bot_L_sound r g n Hr Hg).
    - apply (top_R_sound r g n Hr Hg).
    - apply (id_sound r g n Hg).
    - apply (and_L_sound r g n Hr Hg).
    - apply (and_R_sound r g n Hr Hg).
    - apply (or_L_sound r g n Hr Hg).
    - apply (or_R_sound r g n Hr Hg).
    - apply (imp_L_sound r g n Hr Hg).
    - apply (imp_R_sound r g n Hr Hg).
    - apply (box_L_sound r g n Hr Hg).
    - apply (box_R_sound r g n Hr Hg).
    - apply (dia_L_sound r g n Hr Hg).
    - apply (dia_R_sound r g n Hr Hg).
    - apply (trans_sound r g n Hg).
    - apply (inter_sound r g n Hg).
    - apply (imp_R1_sound r g n Hr Hg).
    - destruct (get _ proved) as [items |] eqn:Hitems; [| exact I].
      apply provided_sound. intros Hcites.
      apply (lemma_sound _ (derived_unfalsifiable _ (Hproved _ _ Hitems)) Hcites). now exists ρ.
  Qed.
End Checker.

(** Returns the sequent that has been derived. [fits] says how many nodes a branch may have. *)
Definition check_derivation (fits : N -> bool) (c : claim) (d : derivation) : result sequent :=
  match read c with
  | None => Rejected MalformedClaim
  | Some r =>
      let lemmas := map' (fun '(Derive nodes steps) => (numbered nodes, steps)) (lemmas d) in
      match replay begin (apply_step r (id_of_bot c) (id_of_top c)) (fun g => fits (size g))
              lemmas (numbered (nodes c)) (steps d) with
      | Rejected why => Rejected why
      | Ok _ => Ok (claimed r)
      end
  end.

Theorem derivation_sound fits c d S : check_derivation fits c d = Ok S -> valid S.
Proof.
  unfold check_derivation.
  destruct (read c) as [r |] eqn:Hr; [apply read_faithful in Hr | discriminate].
  destruct (replay _ _ _ _ _ _) as [[] |] eqn:Hreplay; [| discriminate].
  intros [= <-] M w. apply NNPP. intros Hw.
  destruct (replay_sound _ _ _ _ (apply_step_sound (M := M) _ _ _ Hr) Hreplay) as (g & Hstart & Hg).
  exact (Hg (claim_falsifiable w Hr Hw g Hstart)).
Qed.
