(** The checker of labelled derivations, and the theorem that what it accepts is valid in the
    logic. *)

From Coq Require Import Bool List NArith Classical_Prop.
From FIK Require Import Semantics Forcing Logics GeneralForcing Table Certificate Reading.
From FIK Require Import Placement Replay Labelled FactSets Facts Figures LabelledRules Labelling.
Import ListNotations.
Local Open Scope N_scope.

(** A sequent to derive: how many labels it has, and its facts. *)
Definition statement := (N * list fact)%type.

(** The sequent at the tip of a branch. Its labels are the numbers below [labels]. *)
Record tip := Tip { labels : N; facts : fact_set }.

Definition begin_at (s : statement) : option tip :=
  let (n, listed) := s in
  if forallb (is_within n) listed then Some (Tip n (add_facts listed empty)) else None.

Definition apply_figure (g : tip) (fig : figure) : option (list tip) :=
  if forallb (has_fact (facts g)) (needs fig)
  then Some (map (fun new => Tip (labels g + fresh fig) (add_facts new (facts g))) (adds fig))
  else None.

(** The lemma's labels go, in order, to [images]. Two may have the same image. *)
Definition instance_on (g : tip) (lemma : statement) (images : list id) : bool :=
  let map := table_of (numbered images) in
  (count images =? fst lemma) && forallb (fun x => x <? labels g) images &&
  forallb (fun f => has_fact (facts g) (rename (fun x => get_or 0 x map) f)) (snd lemma).

Section Checker.
  Variables (L : logic) (r : reading) (bot top : id).

  Definition apply_labelled (proved : table statement) (g : tip) (s : labelled_step) :=
    match figure_of L r bot top (labels g) s, s with
    | Some fig, _ => apply_figure g fig
    | None, by_lemma l images =>
        match get l proved with
        | Some lemma => if instance_on g lemma images then Some [] else None
        | None => None
        end
    | None, _ => None
    end.

  (** * Soundness *)

  Context {M : model} {c : claim}.
  Hypothesis Hr : faithful c r.
  Hypothesis HM : model_of L M.

  Definition falsifiable (g : tip) :=
    exists ρ : id -> M, every_fact (stands (formula_at r) (labels g) ρ) (facts g).

  Lemma derived_not_borne_out {s} (ρ : id -> M) : derived begin_at falsifiable s ->
    ~ forall f, In f (snd s) -> borne_out (formula_at r) ρ f.
  Proof.
    destruct s as [n listed]. intros (g & Hbegin & Hg) Hρ. simpl in Hbegin.
    destruct (forallb _ listed) eqn:Hwithin; [injection Hbegin as <- | discriminate].
    rewrite forallb_forall in Hwithin. apply Hg. exists ρ.
    apply add_facts_sound; [| apply every_empty]. split; auto using is_within_sound.
  Qed.

  Lemma apply_figure_sound {g s fig} :
    falsifiable g -> figure_of L r bot top (labels g) s = Some fig ->
    match apply_figure g fig with Some gs => some falsifiable gs | None => True end.
  Proof.
    intros [ρ Hg] Hfig. pose proof (figure_sound bot top (labels g) ρ Hr HM s) as Hsound.
    rewrite Hfig in Hsound. destruct fig as [needs fresh adds]. unfold apply_figure. simpl.
    destruct (forallb _ needs) eqn:Hneeds; [rewrite forallb_forall in Hneeds | exact I].
    destruct Hsound as (u & v & (new & Hnew & Hstands)%some_In).
    { apply all_of_In. intros f Hf. exact (has_fact_sound Hg (Hneeds f Hf)). }
    apply some_map. exists new. split; [exact Hnew |]. exists (extend (labels g) ρ u v).
    apply add_facts_sound; [now apply all_of_In |].
    revert Hg. apply every_fact_impl, stands_extended.
  Qed.

  Lemma instance_sound {g lemma images} :
    derived begin_at falsifiable lemma -> instance_on g lemma images = true -> ~ falsifiable g.
  Proof.
    intros Hlemma [_ Hfacts]%andb_prop [ρ Hg]. rewrite forallb_forall in Hfacts.
    eapply (derived_not_borne_out _ Hlemma). intros f Hf.
    exact (borne_out_renamed _ _ _ _ (proj2 (has_fact_sound Hg (Hfacts f Hf)))).
  Qed.

  Lemma apply_labelled_sound proved g s :
    every (fun _ => derived begin_at falsifiable) proved -> falsifiable g ->
    match apply_labelled proved g s with Some gs => some falsifiable gs | None => True end.
  Proof.
    intros Hproved Hg. unfold apply_labelled.
    destruct (figure_of _ _ _ _ _ s) eqn:Hfig; [exact (apply_figure_sound Hg Hfig) | clear Hfig].
    destruct s; try exact I. destruct (get _ proved) eqn:Hlemma; [| exact I].
    destruct (instance_on _ _ _) eqn:Hinstance; [| exact I].
    exact (instance_sound (Hproved _ _ Hlemma) Hinstance Hg).
  Qed.
End Checker.

(** Returns the sequent that has been derived. [fits] says how many labels a branch may have. *)
Definition check_labelled (fits : N -> bool) (L : logic) (c : claim) (d : labelled_derivation) :=
  let (lemmas, steps) := d in
  let items := numbered (nodes c) in
  match read c, in_order 0 items with
  | Some r, true =>
      let bot := id_of_bot c in
      let lemmas := map' (fun '(LabelledLemma n facts steps) => ((n, facts), steps)) lemmas in
      match replay begin_at (apply_labelled L r bot (id_of_top c)) (fun g => fits (labels g))
              lemmas (count items, claim_facts L r bot items) steps with
      | Rejected why => Rejected why
      | Ok _ => Ok (claimed r)
      end
  | _, _ => Rejected MalformedClaim
  end.

Theorem labelled_sound fits L c d S : check_labelled fits L c d = Ok S -> valid_in L S.
Proof.
  unfold check_labelled. destruct d as [lemmas steps].
  destruct (read c) as [r |] eqn:Hr; [apply read_faithful in Hr | discriminate].
  destruct (in_order _ _) eqn:Horder; [| discriminate].
  destruct (replay _ _ _ _ _ _) as [[] |] eqn:Hreplay; [| discriminate].
  intros [= <-] M HM w. apply NNPP. intros Hw.
  destruct (claim_borne_out L r (id_of_bot c) Hr w Hw Horder) as [ρ Hρ].
  apply (replay_sound _ _ _ _ (apply_labelled_sound L r _ _ Hr HM)) in Hreplay.
  exact (derived_not_borne_out r ρ Hreplay Hρ).
Qed.
