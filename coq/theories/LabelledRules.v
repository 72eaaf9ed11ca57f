(** Each rule of the labelled calculus is sound in each logic that has it. *)

From Coq Require Import Bool List NArith Lia Classical_Prop.
From FIK Require Import Semantics Logics GeneralForcing Table Certificate Reading.
From FIK Require Import Labelled Facts Figures.
Import ListNotations.
Local Open Scope N_scope.

Section Soundness.
  Context {L : logic} {c : claim} {r : reading} {M : model} (bot top n : id) (ρ : id -> M).
  Hypothesis Hr : faithful c r.
  Hypothesis HM : model_of L M.

  Local Notation stands := (stands (formula_at r)).

  Definition all_of (P : fact -> Prop) := fold_right (fun f rest => P f /\ rest) True.

  Lemma all_of_In P facts : all_of P facts <-> forall f, In f facts -> P f.
  Proof.
    rewrite <- Forall_forall. induction facts as [| f facts IH]; simpl; [now split |].
    now rewrite Forall_cons_iff, IH.
  Qed.

  (** If what the rule needs is borne out, then so is all that one premise adds, with the right
      worlds for the fresh labels. *)
  Definition sound (o : option figure) : Prop :=
    match o with
    | None => True
    | Some (Figure needs fresh adds) =>
        all_of (stands n ρ) needs ->
        exists u v, some (all_of (stands (n + fresh) (extend n ρ u v))) adds
    end.

  Lemma only_if_sound b o : (b = true -> sound o) -> sound (only_if b o).
  Proof. destruct b; simpl; auto. Qed.

  Lemma condition_sound condition o :
    (meets M condition -> sound o) -> sound (only_if (requires L condition) o).
  Proof. intros H. apply only_if_sound. intros Hc. exact (H (required _ HM Hc)). Qed.

  Lemma label_sound x o : (x < n -> sound o) -> sound (only_if (x <? n) o).
  Proof. rewrite <- N.ltb_lt. apply only_if_sound. Qed.

  Lemma downward_sound o : (meets M downward_confluent -> sound o) ->
    sound (only_if (requires L downward_confluent || includes L [classical; forward_confluent]) o).
  Proof.
    intros H. apply only_if_sound.
    intros [Hdownward | [Hclassical [Hforward _]%andb_prop]%andb_prop]%orb_prop; apply H.
    - exact (required _ HM Hdownward).
    - exact (classical_downward (required _ HM Hclassical) (required _ HM Hforward)).
  Qed.

  (** Leaves the one case in which the principal formula has the rule's shape, and spells out what
      the rule needs. *)
  Ltac take_figure :=
    unfold with_bot;
    try (let He := fresh in
         destruct (entry_at r _) as [[| | ? | a b | a b | a b | a | a] |] eqn:He; try exact I;
         apply (formula_built c r Hr) in He; cbn [build_formula] in He);
    cbn [sound rule_of all_of fold_right]; unfold Facts.stands; cbn [within borne_out];
    try match goal with He : formula_at r _ = _ |- _ => rewrite He end.

  Lemma fresh_labels : n < n + 1 /\ n < n + 2 /\ N.succ n < n + 2.
  Proof. lia. Qed.

  (** The fresh labels go to [u] and [v]. What is left follows from the facts at hand. *)
  Ltac send u v :=
    exists u, v; cbn [some all_of fold_right within borne_out];
    rewrite ?extend_first, ?extend_second, ?extend_old by tauto;
    try match goal with He : formula_at r _ = _ |- _ => rewrite ?He end;
    assert (forall k x, x < n -> x < n + k) by (intros; now apply N.lt_lt_add_r);
    pose proof fresh_labels;
    solve [intuition eauto].

  Ltac no_fresh_label := send (ρ 0) (ρ 0).

  Theorem figure_sound s : sound (figure_of L r bot top n s).
  Proof.
    destruct s; cbn [figure_of].
    - (* id *) take_figure. tauto.
    - (* topR *) take_figure. simpl. tauto.
    - (* botL *) apply condition_sound. intros Hinfallible. take_figure.
      intros [[_ []%Hinfallible] _].
    - (* botId *) take_figure. intros ([_ Hbot] & [_ []] & _). now apply fallible_forces.
    - (* mon *) take_figure. intros Hneeds.
      pose proof (forces_hereditary (formula_at r f) (ρ x) (ρ y)). no_fresh_label.
    - (* andL *) take_figure. cbn [forces]. intros Hneeds. no_fresh_label.
    - (* andR *) take_figure. intros [[Hx Hf%not_and_or] _]. no_fresh_label.
    - (* orL *) take_figure. cbn [forces]. intros Hneeds. no_fresh_label.
    - (* orR *) take_figure. intros [[Hx Hf%not_or_and] _]. no_fresh_label.
    - (* impL *) take_figure. intros [[Hx Hf] _].
      pose proof (imply_to_or _ _ (Hf (ρ x) (le_refl M _))). clear Hf. no_fresh_label.
    - (* impR *) take_figure. intros [[Hx [u Hu]%imp_fails] _]. send u u.
    - (* impR1 *) destruct (requires L classical) eqn:Hclassical; take_figure;
        intros [[Hx (u & Hxu & Ha & Hb)%imp_fails] Hneeds];
        pose proof (forces_hereditary (formula_at r b) _ _ Hxu); [| no_fresh_label].
      apply (forces_hereditary _ _ _ (required _ HM Hclassical _ _ Hxu)) in Ha. no_fresh_label.
    - (* boxL *) take_figure. intros ([Hxy HR] & [_ Hf] & _).
      specialize (Hf _ _ (le_refl M _) HR). no_fresh_label.
    - (* boxR *) take_figure. intros [[Hx (u & v & Huv)%box_fails] _]. send u v.
    - (* boxR1 *) apply downward_sound. intros Hdownward. take_figure.
      intros [[Hx (u & v & Hxu & Huv & Hv)%box_fails] _].
      destruct (Hdownward _ _ _ Hxu Huv) as (t & Hxt & Htv).
      pose proof (forces_hereditary (formula_at r a) _ _ Htv). send t t.
    - (* diaL *) take_figure. intros [[Hx [u Hu]%dia_successor] _]. send u u.
    - (* diaR *) take_figure. intros [[Hx [u Hu]%dia_fails] _]. send u u.
    - (* diaR1 *) apply condition_sound. intros Hforward. take_figure.
      rewrite (forces_dia _ _ Hforward). intros Hneeds. no_fresh_label.
    - (* succR *) take_figure. intros Hneeds. no_fresh_label.
    - (* botAlong *) take_figure. intros ([Hxy HR] & [_ Hbot] & _).
      assert (forces (ρ y) ⊥) by exact (fallible_R M _ _ HR Hbot). no_fresh_label.
    - (* botSerial *) take_figure. intros [[Hx [u Hu]%(fallible_serial M)] _]. send u u.
    - (* forward *) apply condition_sound. intros Hforward. take_figure.
      intros ([Hxy Hle] & [Hxz HR] & _). destruct (Hforward _ _ _ Hle HR) as [t Ht]. send t t.
    - (* backward *) apply condition_sound. intros Hbackward. take_figure.
      intros ([Hxy HR] & [Hyz Hle] & _). destruct (Hbackward _ _ _ HR Hle) as [t Ht]. send t t.
    - (* downward *) apply condition_sound. intros Hdownward. take_figure.
      intros ([Hxy Hle] & [Hyz HR] & _). destruct (Hdownward _ _ _ Hle HR) as [t Ht]. send t t.
    - (* classical *) apply condition_sound. intros Hclassical. take_figure.
      intros [[Hxy Hle%Hclassical] _]. no_fresh_label.
    - (* serial *) apply condition_sound. intros Hserial. apply label_sound. intros Hx. take_figure.
      intros _. destruct (Hserial (ρ x)) as [t Ht]. send t t.
    - (* reflexive *) apply condition_sound. intros Hreflexive. apply label_sound. intros Hx.
      take_figure. intros _. specialize (Hreflexive (ρ x)). no_fresh_label.
    - (* symmetric *) apply condition_sound. intros Hsymmetric. take_figure.
      intros [[Hxy HR%Hsymmetric] _]. no_fresh_label.
    - (* transitive *) apply condition_sound. intros Htransitive. take_figure.
      specialize (Htransitive (ρ x) (ρ y) (ρ z)). intros Hneeds. no_fresh_label.
    - (* euclidean *) apply condition_sound. intros Heuclidean. take_figure.
      specialize (Heuclidean (ρ x) (ρ y) (ρ z)). intros Hneeds. no_fresh_label.
    - (* cut *) destruct (entry_at r f); [| exact I]. apply label_sound. intros Hx. take_figure.
      intros _. pose proof (classic (forces (ρ x) (formula_at r f))). no_fresh_label.
    - (* A lemma has no figure. *) exact I.
  Qed.
End Soundness.
