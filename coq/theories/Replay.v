(** Replaying a derivation with its lemmas, in any calculus.

    A branch is the sequent at its tip. A lemma is never unfolded: once derived, it may be cited. *)

From Coq Require Import List NArith.
From FIK Require Import Semantics Table Certificate Reading.
Import ListNotations.

Section Replay.
  Context {Statement Branch Step : Type}.
  Variable begin : Statement -> option Branch.

  (** The premises of a step, given the lemmas so far, or nothing if it does not apply. *)
  Variable apply_step : table Statement -> Branch -> Step -> option (list Branch).

  (** Whether a branch is small enough to go on. It only spares memory. *)
  Variable fits : Branch -> bool.

  (** Each step takes the first open sequent, and puts back its premises. *)
  Fixpoint close proved (p : part) (number : N) (open : list Branch) (steps : list Step) :=
    match open, steps with
    | [], [] => Ok tt
    | [], _ :: _ => Rejected (SurplusStep p number)
    | _ :: _, [] => Rejected (OpenBranch p)
    | g :: waiting, s :: later =>
        if negb (fits g) then Rejected (LargeBranch p number) else
        match apply_step proved g s with
        | Some gs => close proved p (N.succ number) (gs ++ waiting) later
        | None => Rejected (WrongStep p number)
        end
    end.

  Definition derive proved (p : part) (statement : Statement) (steps : list Step) : result unit :=
    match begin statement with
    | Some g => close proved p 0%N [g] steps
    | None => Rejected (MalformedSequent p)
    end.

  (** A lemma may cite those before it. *)
  Fixpoint derive_lemmas proved (number : N) (lemmas : list (Statement * list Step)) :=
    match lemmas with
    | [] => Ok proved
    | (statement, steps) :: later =>
        match derive proved (LemmaPart number) statement steps with
        | Ok _ => derive_lemmas (put number statement proved) (N.succ number) later
        | Rejected why => Rejected why
        end
    end.

  Definition replay lemmas (statement : Statement) (steps : list Step) : result unit :=
    match derive_lemmas empty 0%N lemmas with
    | Ok proved => derive proved MainPart statement steps
    | Rejected why => Rejected why
    end.

  (** * Soundness *)

  Variable falsifiable : Branch -> Prop.

  Definition derived statement := exists g, begin statement = Some g /\ ~ falsifiable g.

  Let all_derived := every (fun _ => derived).

  Hypothesis step_sound : forall proved g s, all_derived proved -> falsifiable g ->
    match apply_step proved g s with Some gs => some falsifiable gs | None => True end.

  Lemma close_sound {proved p} steps : all_derived proved ->
    forall number open, close proved p number open steps = Ok tt -> ~ some falsifiable open.
  Proof.
    intros Hproved. induction steps as [| s later IH]; intros number [| g waiting]; simpl;
      try discriminate; [tauto |].
    pose proof (step_sound proved g s Hproved) as Hstep.
    destruct (fits _), (apply_step proved g s) as [gs |]; try discriminate.
    intros Hrest%IH. rewrite some_app in Hrest. tauto.
  Qed.

  Lemma derive_sound {proved p statement steps} :
    all_derived proved -> derive proved p statement steps = Ok tt -> derived statement.
  Proof.
    intros Hproved. unfold derive, derived. destruct (begin statement) as [g |]; [| discriminate].
    intros Hclosed%(close_sound _ Hproved). exists g. simpl in Hclosed. tauto.
  Qed.

  Lemma derive_lemmas_sound lemmas : forall proved number proved',
    all_derived proved -> derive_lemmas proved number lemmas = Ok proved' -> all_derived proved'.
  Proof.
    induction lemmas as [| [statement steps] later IH]; simpl; intros proved number proved' Hproved.
    - now intros [= <-].
    - destruct (derive _ _ _ _) as [[] |] eqn:Hderived; [| discriminate].
      apply IH, every_put; [exact (derive_sound Hproved Hderived) | exact Hproved].
  Qed.

  Theorem replay_sound {lemmas statement steps} :
    replay lemmas statement steps = Ok tt -> derived statement.
  Proof.
    unfold replay. destruct (derive_lemmas _ _ _) as [proved |] eqn:Hlemmas; [| discriminate].
    exact (derive_sound (derive_lemmas_sound _ _ _ _ (every_empty _) Hlemmas)).
  Qed.
End Replay.
